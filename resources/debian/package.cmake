# Debian wants manual pages and changelogs compressed.
function(install_compressed source destination)
    get_filename_component(name ${source} NAME)
    set(packed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    execute_process(COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/${source} OUTPUT_FILE ${packed} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${packed} DESTINATION ${destination})
endfunction()

install_compressed(invmass.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(debian/changelog ${CMAKE_INSTALL_DATADIR}/doc/invmass)
install(FILES debian/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/invmass)

set(CPACK_PACKAGE_NAME invmass)
set(CPACK_PACKAGE_CONTACT "Invariant Mass Explorer developers <invmass@example.org>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "explorer of invariant mass for physics classrooms")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Shows the exact invariant mass of a set of particles beside the massless
formula and its corrections, with sliders, live plots and lessons. It reads
CMS Open Data files, and exports figures as PNG, PDF, SVG and CSV.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so cannot be seen from the executable.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-liberation2 | fonts-liberation, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_STRIP_FILES ON)
include(CPack)
