find_path(CLHEP_INCLUDE_DIR CLHEP/Vector/LorentzVector.h REQUIRED)
find_library(CLHEP_VECTOR_LIBRARY NAMES CLHEP-Vector CLHEP REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(invmass_bench ${sources})
target_include_directories(invmass_bench SYSTEM PRIVATE ${CLHEP_INCLUDE_DIR})
include(${PROJECT_SOURCE_DIR}/ui/qcustomplot.cmake)
target_link_libraries(invmass_bench PRIVATE invmass_ui ${qcustomplot_target} ${CLHEP_VECTOR_LIBRARY})
set_target_properties(invmass_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
