// The sub-commands, one to a file.
#pragma once

#include "app/command_line.hpp"

namespace telar {

void add_edit(CommandLine& line);
void add_run(CommandLine& line);
void add_render(CommandLine& line);
void add_check(CommandLine& line);
void add_analyze(CommandLine& line);
void add_export(CommandLine& line);
void add_targets(CommandLine& line);
void add_nodes(CommandLine& line);
void add_patches(CommandLine& line);
void add_devices(CommandLine& line);
void add_man_page(CommandLine& line);
void add_complete(CommandLine& line);

}  // namespace telar
