# What `cmake --install` lays down, as the components `program` and `library`, and a .deb of each.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

add_custom_command(OUTPUT telar.1.gz COMMAND telar man-page > telar.1 COMMAND gzip -9nf telar.1 DEPENDS telar)
add_custom_target(installable ALL DEPENDS telar.1.gz)
add_dependencies(installable telar_archive)

set(licences ${PROJECT_SOURCE_DIR}/LICENSE third-party-licences.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${licences})
set(copyright "")
foreach(licence IN LISTS licences)
  file(READ ${licence} text)
  string(APPEND copyright "${text}\n\n")
endforeach()
file(CONFIGURE OUTPUT copyright CONTENT "@copyright@" @ONLY)

# The program finds its patches from its own path, so these places are fixed within the prefix.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS telar DESTINATION bin)
install(DIRECTORY ../patches DESTINATION share/telar)
install(DIRECTORY ../docs DESTINATION share/doc/telar)
install(FILES ../README.md ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION share/doc/telar)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/telar.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completion/telar.bash DESTINATION share/bash-completion/completions RENAME telar)
install(FILES telar.service DESTINATION lib/systemd/user)
# Debian's zsh looks in one folder under /usr, and in another under /usr/local.
install(CODE "set(zsh_folder site-functions)
              if(CMAKE_INSTALL_PREFIX STREQUAL /usr AND EXISTS /etc/debian_version)
                set(zsh_folder vendor-completions)
              endif()")
install(FILES completion/telar.zsh DESTINATION "share/zsh/\${zsh_folder}" RENAME _telar)
if(TELAR_EDITOR)
  install(FILES telar.desktop DESTINATION share/applications)
  install(FILES telar.svg DESTINATION share/icons/hicolor/scalable/apps)
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Telar)
configure_package_config_file(../library/TelarConfig.cmake.in TelarConfig.cmake INSTALL_DESTINATION ${config_folder}
                              PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(TelarConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS telar_archive DESTINATION ${CMAKE_INSTALL_LIBDIR})
install(DIRECTORY ../library/include/telar TYPE INCLUDE)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/TelarConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/TelarConfigVersion.cmake
        DESTINATION ${config_folder})
install(DIRECTORY ../library/example DESTINATION share/doc/libtelar-dev)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION share/doc/libtelar-dev)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "the Telar authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY ${PROJECT_DESCRIPTION})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME telar)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "Plays patches of effects and synths live, and exports them as C for DSP boards.")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
if(TELAR_EDITOR)
  # Opened while it runs, so dpkg-shlibdeps cannot see them.
  set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "libgl1, fonts-inter")
endif()
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS "jackd2, make, gcc, libc6-dev")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libtelar-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "Its engine as a static C++ library, for CMake's find_package(Telar).")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
    "libfmt-dev, libkissfft-dev, libsndfile1-dev, libsoxr-dev, libyaml-cpp-dev, pkg-config")
include(CPack)
