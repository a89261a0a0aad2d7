# libtelar.a: the public header's code and every layer under it, in one archive.
telar_library(telar_engine . USES telar_control)
target_include_directories(telar_engine PUBLIC include)

# Appends to `objects` those of a target and of all Telar's own that it links.
function(telar_gather_objects target)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "TARGET_OBJECTS")
  list(APPEND objects $<TARGET_OBJECTS:${target}> ${sources})
  get_target_property(layers ${target} LINK_LIBRARIES)
  list(FILTER layers INCLUDE REGEX "^telar_")
  foreach(layer IN LISTS layers)
    telar_gather_objects(${layer})
  endforeach()
  list(REMOVE_DUPLICATES objects)
  set(objects ${objects} PARENT_SCOPE)
endfunction()

set(objects "")
telar_gather_objects(telar_engine)
add_library(telar_archive STATIC ${objects})
set_target_properties(telar_archive PROPERTIES OUTPUT_NAME telar LINKER_LANGUAGE CXX)
add_dependencies(telar_archive telar_engine)
