// The OSC addresses that ask about the patch.
#include <fmt/core.h>

#include <algorithm>

#include "engine/edit/patch_editor.hpp"
#include "engine/osc/osc_limits.hpp"
#include "engine/osc/osc_request.hpp"
#include "engine/patch/setting.hpp"
#include "engine/patch/words.hpp"
#include "engine/setlist/setlist_player.hpp"

namespace telar {
namespace {

constexpr std::string_view kMeters = "meters";

bool is_global(std::string_view name) { return name == "entry" || name == "volume" || name == "tempo"; }

void list_level(const Patch& level, const std::string& prefix, std::vector<OscMessage>& replies) {
  for (const Node& node : level.nodes) {
    const std::string_view type = node.type != nullptr            ? node.type->info.type
                                  : node.kind == Node::Kind::Poly ? "poly"
                                                                  : "patch";
    replies.push_back({"/node", {prefix + node.id, std::string(type)}});
    list_level(node.inner, prefix + node.id + ".", replies);
  }
  for (const Wire& wire : level.wires) {
    replies.push_back({"/wire", {prefix + to_text(wire.from), prefix + to_text(wire.to)}});
    if (!wire.amount) continue;
    replies.back().arguments.push_back(wire.amount->octaves
                                           ? OscArgument(fmt::format("{}oct", wire.amount->size))
                                           : OscArgument(wire.amount->size));
  }
}

}  // namespace

OscArgument OscHandler::value_of(const std::string& name) const {
  const PatchEditor& editor = player_.editor();
  if (name == "entry") return player_.current() + 1;
  if (name == "volume") return player_.volume();
  if (name == "tempo") return editor.patch().tempo_bpm;

  const Resolved found = resolve_parameter(editor.patch(), name);
  if (found.param == &kBypassParam) return static_cast<double>(found.node->bypass);
  if (found.param == &kVoicesParam) return static_cast<double>(found.node->voices);
  if (found.param->kind == Param::Kind::List || found.param->kind == Param::Kind::File)
    return editor.spelling(found.endpoint);
  return found.node->number(found.index);
}

void OscHandler::get(Request& request) {
  const std::string& asked = request.text();
  request.end();
  std::vector<std::string> names{asked};
  if (const Node* node = player_.editor().patch().find(fold_case(asked));
      node != nullptr && !is_global(fold_case(asked))) {
    names.clear();
    for (const std::string_view setting : setting_names(*node))
      names.push_back(fmt::format("{}.{}", asked, setting));
  }
  for (const std::string& name : names) {
    request.later([this, to = request.from, reply = OscMessage{"/value", {name, value_of(fold_case(name))}}] {
      send_(to, reply);
    });
  }
}

void OscHandler::list(Request& request) {
  request.end();
  if (request.in_bundle) throw Error("its answer is long, so send it outside a bundle");
  std::vector<OscMessage> replies;
  list_level(player_.editor().patch(), "", replies);
  for (int i = 0; i < player_.entries().size() && !player_.is_lone_patch(); ++i)
    replies.push_back({"/entry", {i + 1, player_.entries()[i].name}});
  for (const OscMessage& reply : replies) send_(request.from, reply);
}

void OscHandler::subscribe(Request& request) {
  const std::string name = request.text();
  request.end();
  if (name != kMeters) value_of(fold_case(name));
  request.later([this, name, peer = request.from] {
    auto subscriber = std::ranges::find(subscribers_, peer, &Subscriber::peer);
    if (subscriber == subscribers_.end()) {
      // UDP never says that a listener has gone, so the oldest makes room.
      if (subscribers_.size() == limits::kOscSubscribers) subscribers_.erase(subscribers_.begin());
      subscriber = subscribers_.insert(subscribers_.end(), {peer});
    }
    if (subscriber->sent.size() == limits::kOscSubscriptions)
      subscriber->sent.erase(subscriber->sent.begin());
    subscriber->sent[name].reset();
  });
}

void OscHandler::unsubscribe(Request& request) {
  const std::string name = request.has_more() ? request.text() : "";
  request.end();
  request.later([this, name, peer = request.from] {
    const auto subscriber = std::ranges::find(subscribers_, peer, &Subscriber::peer);
    if (subscriber == subscribers_.end()) return;
    subscriber->sent.erase(name);
    if (name.empty() || subscriber->sent.empty()) subscribers_.erase(subscriber);
  });
}

void OscHandler::update_subscribers(const OscMeters& meters) {
  for (Subscriber& subscriber : subscribers_) {
    for (auto& [name, sent] : subscriber.sent) {
      if (name == kMeters) {
        send_(subscriber.peer, {"/meters",
                                {meters.input_peaks[0], meters.input_peaks[1], meters.output_peaks[0],
                                 meters.output_peaks[1], meters.load}});
        continue;
      }
      try {
        const OscArgument value = value_of(fold_case(name));
        if (std::exchange(sent, value) != value) send_(subscriber.peer, {"/value", {name, value}});
      } catch (const Error&) {
        sent.reset();  // This patch has no such parameter, but the next may.
      }
    }
  }
}

}  // namespace telar
