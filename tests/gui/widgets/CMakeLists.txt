if(TELAR_EDITOR)
  telar_tests(gui_widgets_tests USES telar_gui)
endif()
