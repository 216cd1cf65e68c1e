file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(invmass_ui STATIC ${sources})
set_target_properties(invmass_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(invmass_ui PUBLIC INVMASS_VERSION="${PROJECT_VERSION}")
target_link_libraries(invmass_ui PUBLIC invmass_core Qt6::Widgets PRIVATE Qt6::Concurrent GIF::GIF)

target_precompile_headers(invmass_ui PRIVATE <QtWidgets> <Eigen/Core>)
target_compile_options(invmass_ui PRIVATE $<$<CONFIG:Release>:-O1>)

include(qcustomplot.cmake)
target_link_libraries(invmass_ui PRIVATE ${qcustomplot_target})

set(resource_dir ${PROJECT_SOURCE_DIR}/resources)
file(GLOB built_in CONFIGURE_DEPENDS ${resource_dir}/lessons/*.json ${resource_dir}/help/*.html ${resource_dir}/*.png
     ${resource_dir}/page/page.* ${resource_dir}/example/*.json ${resource_dir}/example/*.csv)
qt_add_resources(invmass_ui built_in PREFIX / BASE ${resource_dir} FILES ${built_in})
include(languages.cmake)
include(borrowed_files.cmake)
