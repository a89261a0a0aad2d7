if(TELAR_EDITOR)
  telar_tests(editor_window_tests USES telar_gui_platform telar_test_jack LABEL jack PROGRAM)
endif()
