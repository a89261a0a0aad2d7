#include "engine/setlist/snapshot.hpp"

#include "engine/patch/setting.hpp"
#include "engine/patch/words.hpp"

namespace telar {

void set_from_snapshot(Patch& patch, const std::string& parameter, const std::string& text) {
  if (resolve_parameter(patch, parameter).param->kind == Param::Kind::File)
    throw Error("a snapshot cannot change the file of " + ticked(parameter) + "; use a second patch");
  apply_setting(patch, parameter + "=" + text);
}

}  // namespace telar
