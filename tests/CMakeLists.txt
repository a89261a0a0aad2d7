find_package(GTest REQUIRED)
include(GoogleTest)

# Tests spend their time in the product, so their own code is built for a quick compile.
set(CMAKE_CXX_FLAGS_RELEASE "-O0")

# Each builds the test programs that have one label.
foreach(label offline threaded jack boards install)
  add_custom_target(all_${label}_tests)
endforeach()

# telar_tests(NAME [USES library...] [LABEL label] [PROGRAM]) builds the current folder's .cpp files into one test
# program. With PROGRAM it can run `telar` itself.
function(telar_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "PROGRAM" "LABEL" "USES")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE telar_test_support GTest::gtest_main ${ARG_USES})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  if(ARG_PROGRAM)
    add_dependencies(${name} telar)
    target_link_libraries(${name} PRIVATE telar_files)
    target_compile_definitions(${name} PRIVATE TELAR_PROGRAM="$<TARGET_FILE:telar>")
  endif()
  if(NOT ARG_LABEL)
    set(ARG_LABEL offline)
  endif()
  add_dependencies(all_${ARG_LABEL}_tests ${name})
  # JACK keeps real time, and its servers share one registry.
  string(COMPARE EQUAL ${ARG_LABEL} jack alone)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES LABELS ${ARG_LABEL} TIMEOUT 900 RUN_SERIAL ${alone})
endfunction()

file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */CMakeLists.txt)
list(REMOVE_ITEM folders CMakeLists.txt)
foreach(list_file IN LISTS folders)
  get_filename_component(folder ${list_file} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
