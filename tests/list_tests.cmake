# Read by CTest. Each test function is an entry of its own, so that one that skips is reported as skipped.
function(add_test_functions folder name program emulator)
    execute_process(COMMAND ${emulator} ${program} ${name} -functions OUTPUT_VARIABLE listing ERROR_QUIET)
    string(REGEX MATCHALL "[A-Za-z0-9_]+" functions "${listing}")
    if(NOT functions)
        # The program is missing or broken, and this entry says how.
        add_test(${folder}.${name} ${emulator} ${program} ${name})
    endif()
    foreach(function IN LISTS functions)
        add_test(${folder}.${name}.${function} ${emulator} ${program} ${name} ${function})
        # QtTest exits with 0 after a skip, so only its totals tell.
        set_tests_properties(${folder}.${name}.${function} PROPERTIES
                             SKIP_REGULAR_EXPRESSION "Totals: [0-9]+ passed, 0 failed, [1-9]")
    endforeach()
endfunction()
