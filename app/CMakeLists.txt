find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(telar ${sources})
target_link_libraries(telar PRIVATE telar_live telar_analysis telar_firmware CLI11::CLI11 nlohmann_json::nlohmann_json)
if(TELAR_EDITOR)
  target_link_libraries(telar PRIVATE telar_gui)
  set_source_files_properties(edit.cpp PROPERTIES COMPILE_DEFINITIONS TELAR_EDITOR)
endif()
target_compile_definitions(telar PRIVATE TELAR_VERSION="${PROJECT_VERSION}" TELAR_DESCRIPTION="${PROJECT_DESCRIPTION}")
set_target_properties(telar PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The option parser and the JSON writer are slow to optimise, and run only once.
set_source_files_properties(command_line.cpp nodes.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON)
