# Compiles each language with lrelease, and builds it in.

# A cross build runs this system's lrelease. Debian's qt6-l10n-tools has no CMake package to find it by.
find_program(INVMASS_LRELEASE NAMES lrelease-qt6 lrelease REQUIRED
             HINTS ${QT_HOST_PATH}/${QT6_HOST_INFO_BINDIR} ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}
             DOC "lrelease, of Qt's Linguist tools")

file(GLOB languages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/languages/*.ts)
foreach(language IN LISTS languages)
    get_filename_component(code ${language} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${code}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${language} VERBATIM
                       COMMAND ${INVMASS_LRELEASE} -silent -nounfinished ${language} -qm ${compiled})
    list(APPEND compiled_languages ${compiled})
endforeach()
qt_add_resources(invmass_ui languages PREFIX /languages BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled_languages})
