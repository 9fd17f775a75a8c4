# Writes the man page of PROGRAM to OUTPUT, from what its --help says.
cmake_minimum_required(VERSION 3.25)

function(append_help)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  set(help "${help}" PARENT_SCOPE)
  string(STRIP "${help}" text)
  string(REPLACE "${PROGRAM}" "qrefine" text "${text}")
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(REPLACE "'" "\\(aq" text "${text}")
  string(REPLACE "^" "\\(ha" text "${text}")
  string(REPLACE "\n." "\n\\&." text "${text}")
  file(APPEND ${OUTPUT} ".nf\n${text}\n.fi\n")
endfunction()

file(WRITE ${OUTPUT} ".TH QREFINE 1 \"\" \"qrefine ${VERSION}\"
.SH NAME
qrefine \\- factor refinement in orders of number fields, and an oracle for it
.SH DESCRIPTION
")
append_help()

file(APPEND ${OUTPUT} ".SH COMMANDS\n")
string(REGEX REPLACE ".*\n(Subcommands|SUBCOMMANDS):" "" listing "${help}")
string(REGEX REPLACE "\n\n.*" "" listing "${listing}")
string(REGEX MATCHALL "\n  [a-z][a-z_-]*" commands "${listing}")
if(NOT "\n  refine" IN_LIST commands)
  message(FATAL_ERROR "no subcommands were found in the output of ${PROGRAM} --help")
endif()
foreach(command IN LISTS commands)
  string(STRIP "${command}" command)
  file(APPEND ${OUTPUT} ".SS ${command}\n")
  append_help(${command})
endforeach()

file(APPEND ${OUTPUT} ".SH EXIT STATUS
0 for success, 1 for a rejected answer or a failed run, 2 for bad input or usage.
.SH FILES
.TP
.I share/doc/qrefine/
The manual and example files.
.TP
.I share/qrefine/
The schema of the protocol, test vectors and adapters.
")
