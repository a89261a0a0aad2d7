telar_tests(install_tests PROGRAM LABEL install)
add_dependencies(install_tests installable)
target_compile_definitions(install_tests PRIVATE TELAR_BUILD_DIR="${PROJECT_BINARY_DIR}"
                                                 TELAR_HAS_EDITOR=$<BOOL:${TELAR_EDITOR}>)
