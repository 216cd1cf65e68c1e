# Sets qcustomplot_target to a Qt 6 build of QCustomPlot, wherever this system keeps one.

if(TARGET qcustomplot)
    set(qcustomplot_target qcustomplot)
    return()
endif()

if(INVMASS_QCUSTOMPLOT_DIR)
    add_library(qcustomplot STATIC ${INVMASS_QCUSTOMPLOT_DIR}/qcustomplot.cpp ${INVMASS_QCUSTOMPLOT_DIR}/qcustomplot.h)
    set_target_properties(qcustomplot PROPERTIES AUTOMOC ON)
    target_include_directories(qcustomplot SYSTEM PUBLIC ${INVMASS_QCUSTOMPLOT_DIR})
    target_link_libraries(qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    set(qcustomplot_target qcustomplot)
    return()
endif()

find_package(QCustomPlotQt6 QUIET) # Debian and Ubuntu; their package QCustomPlot is the Qt 5 build
if(TARGET QCustomPlotQt6::QCustomPlotQt6)
    set(qcustomplot_target QCustomPlotQt6::QCustomPlotQt6)
    return()
endif()

find_package(unofficial-qcustomplot CONFIG QUIET) # vcpkg
if(TARGET unofficial::qcustomplot::qcustomplot)
    set(qcustomplot_target unofficial::qcustomplot::qcustomplot Qt6::PrintSupport)
    return()
endif()

find_package(PkgConfig QUIET) # Fedora and openSUSE
if(PKG_CONFIG_FOUND)
    pkg_check_modules(qcustomplot QUIET IMPORTED_TARGET GLOBAL qcustomplot-qt6)
endif()
if(TARGET PkgConfig::qcustomplot)
    set(qcustomplot_target PkgConfig::qcustomplot Qt6::PrintSupport)
    return()
endif()

message(FATAL_ERROR "QCustomPlot for Qt 6 was not found. Install it (libqcustomplot-dev on Debian), or set "
                    "INVMASS_QCUSTOMPLOT_DIR to a folder with qcustomplot.h and qcustomplot.cpp.")
