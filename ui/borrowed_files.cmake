# Builds in the fonts and Qt's translations, for a system that may have neither.

function(build_in folder)
    foreach(file IN LISTS ARGN)
        get_filename_component(alias ${file} NAME)
        set_source_files_properties(${file} PROPERTIES QT_RESOURCE_ALIAS ${alias})
    endforeach()
    if(ARGN)
        qt_add_resources(invmass_ui ${folder} PREFIX /${folder} FILES ${ARGN})
    endif()
endfunction()

build_in(fonts ${INVMASS_FONTS})

if(INVMASS_QT_TRANSLATIONS_DIR)
    list(TRANSFORM languages REPLACE ".*/(.+)\\.ts$" "${INVMASS_QT_TRANSLATIONS_DIR}/qtbase_\\1.qm" OUTPUT_VARIABLE wanted)
    file(GLOB available ${wanted})
    build_in(qt_translations ${available})
endif()
