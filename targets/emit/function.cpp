#include "targets/emit/function.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "targets/program/operations.hpp"

namespace telar::trace {
namespace {

class FunctionPrinter {
 public:
  FunctionPrinter(const Program& program, const Procedure& procedure, const CVariables& variables)
      : program_(program),
        procedure_(procedure),
        code_(procedure.code),
        variables_(variables),
        values_(code_.size()),
        argument_used_(procedure.arguments.size()),
        owner_(procedure.owner) {
    find_uses();
    for (int i = 0; i < code_.size(); ++i) print(i);
  }

  std::string text(const std::string& name, const std::string& state_type) const {
    std::string parameters = state_type + " *s";
    std::string unused = uses_state_ ? "" : "  (void)s;\n";
    for (std::size_t a = 0; a < procedure_.arguments.size(); ++a) {
      const std::string& argument = procedure_.arguments[a];
      parameters += (argument == "value" ? ", float " : ", word ") + argument;
      if (!argument_used_[a]) unused += "  (void)" + argument + ";\n";
    }
    std::string locals = declare("word", words_) + declare("float", reals_);
    for (const int variable : scratch_) locals += "  " + variables_.declaration(variable, "word") + "\n";
    return fmt::format("static void {}({}) {{\n{}{}{}}}\n\n", name, parameters, locals, unused, body_);
  }

 private:
  static constexpr std::size_t kLongestInline = 56;

  struct CValue {
    std::string text;
    bool bare = true;  ///< It needs no brackets inside an operator.
    int uses = 0;
    int last_use = 0;
    bool leaves_node = false;
    int fresh_until = 0;  ///< The last instruction in which its text would still give the same value.
  };

  static std::string declare(const char* type, const std::vector<std::string>& names) {
    return names.empty() ? "" : fmt::format("  {} {};\n", type, comma_lines(names, "    ").substr(4));
  }

  void find_uses() {
    int next_jump = static_cast<int>(code_.size());
    std::map<int, int> next_write;
    for (int i = next_jump - 1; i >= 0; --i) {
      const Instruction& instruction = code_[i];
      values_[i].fresh_until = next_jump;
      if (instruction.op == Op::Load && next_write.contains(instruction.target)) {
        values_[i].fresh_until = std::min(next_jump, next_write[instruction.target]);
      } else if (instruction.op == Op::Store || instruction.op == Op::Reset) {
        next_write[instruction.target] = i;
      } else if (instruction.op >= Op::Call) {
        next_jump = i;
      }
      for (const Operand& operand : instruction.operands) {
        if (operand.is_constant()) continue;
        CValue& value = values_[operand.source];
        if (++value.uses == 1) value.last_use = i;
        value.leaves_node = value.leaves_node || code_[operand.source].owner != instruction.owner;
      }
    }
  }

  std::string operand(int i, int number, bool bracketed = false) {
    const Operand& it = code_[i].operands[number];
    if (it.is_constant()) {
      const std::string literal = c_literal(it.constant, it.real);
      return bracketed && literal[0] == '-' ? "(" + literal + ")" : literal;
    }
    const CValue& value = values_[it.source];
    values_[i].fresh_until = std::min(values_[i].fresh_until, value.fresh_until);
    return bracketed && !value.bare ? "(" + value.text + ")" : value.text;
  }

  /// Notes that instruction `i` touches its variable.
  int touched(int i) {
    const int variable = code_[i].target;
    const Variable::Kind kind = program_.variables[variable].kind;
    if (kind != Variable::Kind::Scratch) {
      uses_state_ = uses_state_ || kind != Variable::Kind::Table;
    } else if (std::count(scratch_.begin(), scratch_.end(), variable) == 0) {
      scratch_.push_back(variable);
    }
    return variable;
  }

  std::string place(int i) { return variables_.access(touched(i), operand(i, 0), operand(i, 1)); }

  void line(int i, const std::string& statement) {
    const std::string indent(2 * depth_, ' ');
    if (code_[i].op != Op::End && std::exchange(owner_, code_[i].owner) != code_[i].owner) {
      body_ += fmt::format("\n{}/* {} */\n", indent, c_comment(program_.owners[owner_]));
    }
    body_ += indent + statement + "\n";
  }

  void name(int i, std::string text) {
    values_[i].text = std::move(text);
    values_[i].bare = true;
    values_[i].fresh_until = static_cast<int>(code_.size());
  }

  /// A value that is used once goes into the expression that uses it; any other gets a name.
  void define(int i, const std::string& text, bool bare) {
    CValue& value = values_[i];
    if (value.uses == 1 && !value.leaves_node && value.last_use <= value.fresh_until &&
        text.size() <= kLongestInline) {
      value.text = text;
      value.bare = bare;
      return;
    }
    name(i, names_.numbered(value.leaves_node ? stem_of(program_, code_[i].owner) + "out" : "t"));
    (code_[i].real ? reals_ : words_).push_back(value.text);
    line(i, value.text + " = " + text + ";");
  }

  void call(int i) {
    const Procedure& callee = program_.procedures[code_[i].target];
    std::string arguments;
    for (int a = 0; a < callee.arguments.size(); ++a) arguments += ", " + operand(i, a);
    uses_state_ = true;
    line(i, variables_.procedure_name(code_[i].target) + "(s" + arguments + ");");
  }

  void declare_counter(const std::string& counter) {
    if (std::count(words_.begin(), words_.end(), counter) == 0) words_.push_back(counter);
  }

  void print(int i) {
    const Instruction& instruction = code_[i];
    switch (instruction.op) {
      case Op::Argument:
        argument_used_[instruction.target] = true;
        return name(i, procedure_.arguments[instruction.target]);
      case Op::Load: return define(i, place(i), true);
      case Op::Store: return line(i, place(i) + " = " + operand(i, 2) + ";");
      case Op::Reset:
        if (program_.variables[instruction.target].count > 1) declare_counter("i");
        return line(i, variables_.reset(touched(i), operand(i, 0)));
      case Op::Call: return call(i);
      case Op::If:
        line(i, "if (" + operand(i, 0) + ") {");
        ++depth_;
        return;
      case Op::Loop:
        name(i, "n" + std::to_string(depth_));
        declare_counter(values_[i].text);
        line(i, fmt::format("for ({0} = 0; {0} < {1}; ++{0}) {{", values_[i].text, operand(i, 0)));
        ++depth_;
        return;
      case Op::End: --depth_; return line(i, "}");
      default:
        const std::string_view form = c_form(instruction.op);
        const bool infix = !form.ends_with(')');
        define(
            i,
            fmt::format(fmt::runtime(form), operand(i, 0, infix), operand(i, 1, infix), operand(i, 2, infix)),
            !infix);
    }
  }

  const Program& program_;
  const Procedure& procedure_;
  const std::vector<Instruction>& code_;
  const CVariables& variables_;
  std::vector<CValue> values_;
  std::vector<bool> argument_used_;
  bool uses_state_ = false;
  Names names_;
  std::vector<std::string> words_, reals_;
  std::vector<int> scratch_;
  std::string body_;
  int depth_ = 1;
  int owner_;
};

}  // namespace

std::string c_function(const Program& program, int procedure, const CVariables& variables,
                       const std::string& state_type) {
  return FunctionPrinter(program, program.procedures[procedure], variables)
      .text(variables.procedure_name(procedure), state_type);
}

}  // namespace telar::trace
