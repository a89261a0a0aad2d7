telar_tests(library_thread_tests USES telar_engine LABEL threaded)
