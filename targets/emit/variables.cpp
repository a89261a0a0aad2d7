#include "targets/emit/variables.hpp"

#include <fmt/core.h>

#include "targets/compile/compile.hpp"
#include "targets/compile/work.hpp"

namespace telar::trace {
namespace {

/// Ports are arrays even with one channel.
bool is_array(const Variable& variable) {
  return variable.count > 1 || variable.kind == Variable::Kind::Port;
}

}  // namespace

std::string stem_of(const Program& program, int owner) { return c_name(program.owners[owner], 16) + "_"; }

CVariables::CVariables(const Program& program) : program_(program) {
  Names names;
  for (const Variable& variable : program.variables) {
    const bool plain = variable.count == 0 || variable.kind == Variable::Kind::Port;
    names_.push_back(plain ? variable.role
                           : names.numbered(stem_of(program, variable.owner) + variable.role));
  }
  for (const Procedure& procedure : program.procedures) {
    const bool plain = procedure.code.empty() || procedure_names_.size() < Compiled::kEntries;
    procedure_names_.push_back(plain ? procedure.name
                                     : names.numbered(stem_of(program, procedure.owner) + procedure.name));
  }
}

std::string CVariables::access(int variable, const std::string& voice, const std::string& index) const {
  const Variable& it = program_.variables[variable];
  if (it.kind == Variable::Kind::Table) return initial_value(variable, voice, index);
  const char* holder = it.kind == Variable::Kind::Scratch ? "" : is_long_ring(it) ? "s->rings->" : "s->";
  return holder + names_[variable] + (it.voices > 1 ? "[" + voice + "]" : "") +
         (is_array(it) ? "[" + index + "]" : "");
}

std::string CVariables::initial_value(int variable, const std::string& voice,
                                      const std::string& index) const {
  const Variable& it = program_.variables[variable];
  if (it.initial.size() == 1) return c_literal(it.initial[0], it.real);
  const std::string at = it.initial.size() == it.count ? index
                         : it.count == 1               ? voice
                                         : fmt::format("({}) * {} + ({})", voice, it.count, index);
  return fmt::format("{}[{}]", names_[variable], at);
}

std::string CVariables::declaration(int variable, const std::string& word_type) const {
  const Variable& it = program_.variables[variable];
  return fmt::format("{} {}{}{};", it.real ? "float" : word_type, names_[variable],
                     it.voices > 1 ? fmt::format("[{}]", it.voices) : "",
                     is_array(it) ? fmt::format("[{}]", it.count) : "");
}

std::string CVariables::reset(int variable, const std::string& voice) const {
  const int count = program_.variables[variable].count;
  const char* index = count > 1 ? "i" : "0";
  return fmt::format("{}{} = {};", count > 1 ? fmt::format("for (i = 0; i < {}; ++i) ", count) : "",
                     access(variable, voice, index), initial_value(variable, voice, index));
}

std::string CVariables::members(bool long_rings, const std::string& word_type) const {
  std::string text;
  for (int v = 0; v < names_.size(); ++v) {
    const Variable& it = program_.variables[v];
    if (it.count > 0 && (it.is_state() || it.kind == Variable::Kind::Port) &&
        is_long_ring(it) == long_rings) {
      text += "  " + declaration(v, word_type) + "\n";
    }
  }
  return text;
}

std::string CVariables::tables() const {
  std::string text;
  for (int v = 0; v < names_.size(); ++v) {
    const Variable& it = program_.variables[v];
    if (it.count == 0 || it.initial.size() == 1) continue;
    std::vector<std::string> entries;
    entries.reserve(it.initial.size());
    for (const Word entry : it.initial) entries.push_back(c_literal(entry, it.real));
    text += fmt::format("static const {} {}[{}] = {{\n{}\n}};\n\n", it.real ? "float" : "word", names_[v],
                        entries.size(), comma_lines(entries, "  "));
  }
  return text;
}

std::string CVariables::reset_all() const {
  std::string text;
  int voices = 1;
  const auto start_loop = [&](int count) {
    if (count == voices) return;
    if (voices > 1) text += "  }\n";
    if (count > 1) text += fmt::format("  for (voice = 0; voice < {}; ++voice) {{\n", count);
    voices = count;
  };
  for (int v = 0; v < names_.size(); ++v) {
    const Variable& it = program_.variables[v];
    if (it.count == 0 || !it.is_state()) continue;
    start_loop(it.voices);
    text += (voices > 1 ? "    " : "  ") + reset(v, "voice") + "\n";
  }
  start_loop(1);
  return text;
}

}  // namespace telar::trace
