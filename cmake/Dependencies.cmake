# The libraries that qrefine's own libraries link.

# Defines qrefine::<name> for a library that ships no CMake package.
function(qrefine_import name header package)
  if(TARGET qrefine::${name})
    return()
  endif()
  find_path(QREFINE_${name}_INCLUDE_DIR ${header})
  find_library(QREFINE_${name}_LIBRARY ${name})
  if(NOT QREFINE_${name}_INCLUDE_DIR OR NOT QREFINE_${name}_LIBRARY)
    message(FATAL_ERROR "qrefine needs lib${name} and <${header}> (on Debian: ${package})")
  endif()
  add_library(qrefine::${name} UNKNOWN IMPORTED)
  set_target_properties(qrefine::${name} PROPERTIES
    IMPORTED_LOCATION "${QREFINE_${name}_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${QREFINE_${name}_INCLUDE_DIR}"
    INTERFACE_LINK_LIBRARIES "${ARGN}")
endfunction()

qrefine_import(gmp gmp.h libgmp-dev)
qrefine_import(gmpxx gmpxx.h libgmp-dev qrefine::gmp)
qrefine_import(mpfr mpfr.h libmpfr-dev qrefine::gmp)
qrefine_import(flint flint/flint.h libflint-dev qrefine::mpfr)
# Arb is a part of FLINT from version 3 on. Debian calls the older library flint-arb.
if(NOT EXISTS ${QREFINE_flint_INCLUDE_DIR}/flint/arb.h)
  find_library(QREFINE_arb_LIBRARY NAMES flint-arb arb)
  qrefine_import(arb arb.h libflint-arb-dev qrefine::flint)
elseif(NOT TARGET qrefine::arb)
  add_library(qrefine::arb INTERFACE IMPORTED)
  target_link_libraries(qrefine::arb INTERFACE qrefine::flint)
endif()
find_package(Threads REQUIRED)
find_package(TBB REQUIRED)
find_package(simdjson REQUIRED)
