telar_tests(manual_tests PROGRAM USES telar_test_jack LABEL jack)

# The how-to's example node, built as a catalogue line would build it: for one lane, for many, and for export.
set(howto ${PROJECT_SOURCE_DIR}/docs/nodes-howto.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${howto})
file(READ ${howto} page)
if(NOT page MATCHES "```cpp\n(// nodes/([a-z_/]+)\\.hpp\n[^`]*)```")
  message(FATAL_ERROR "${howto} has no example node; begin one with a comment that gives its path")
endif()
set(example "${CMAKE_MATCH_1}")
set(line ${CMAKE_MATCH_2})
telar_read_catalogue_line(${line})
set(is_baseline 1)
file(CONFIGURE OUTPUT nodes/${path}.hpp CONTENT "@example@" @ONLY)
configure_file(${PROJECT_SOURCE_DIR}/nodes/templates/node.cpp.in example_kernel.cpp @ONLY)
configure_file(${PROJECT_SOURCE_DIR}/targets/templates/node.cpp.in example_trace.cpp @ONLY)

add_library(manual_example_node OBJECT ${CMAKE_CURRENT_BINARY_DIR}/example_kernel.cpp
                                       ${CMAKE_CURRENT_BINARY_DIR}/example_trace.cpp)
target_include_directories(manual_example_node PRIVATE ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(manual_example_node PRIVATE xsimd)
set_target_properties(manual_example_node PROPERTIES UNITY_BUILD OFF)
add_dependencies(manual_tests manual_example_node)
