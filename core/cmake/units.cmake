# Compiles the sources of a target as one translation unit. CMake's UNITY_BUILD would name them by absolute paths, and
# ccache then has to preprocess a unit to recognize it in another checkout, such as the one that npm installs from.
function(seminum_add_unit target name)
  if(NOT ARGN)
    return()
  endif()
  set(inclusions "")
  foreach(source IN LISTS ARGN)
    file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
    string(APPEND inclusions "#include \"${path}\"\n")
  endforeach()
  set(unit ${PROJECT_BINARY_DIR}/units/${target}/${name}.cpp)
  file(CONFIGURE OUTPUT ${unit} CONTENT "${inclusions}")
  target_sources(${target} PRIVATE ${unit})
  target_compile_options(${target} PRIVATE -iquote${PROJECT_SOURCE_DIR})
  # Editors still list the sources.
  target_sources(${target} PRIVATE ${ARGN})
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES HEADER_FILE_ONLY ON)
endfunction()
