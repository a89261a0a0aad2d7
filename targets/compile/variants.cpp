#include "targets/compile/variants.hpp"

#include <fmt/core.h>

namespace telar::trace {
namespace {

constexpr int kMostVariants = 32;
constexpr double kChoiceFadeSeconds = 0.01;

int settings_of(const ControlledValue& choice) { return static_cast<int>(choice.high - choice.low) + 1; }

}  // namespace

Variants::Variants(const Vertex& vertex, const Mappings& mappings, const SetValues& set_values, int slots)
    : vertex_(vertex), fade_frames_(static_cast<int>(kChoiceFadeSeconds * vertex.config.sample_rate)) {
  int count = 1;
  for (int p = 0; p < vertex.values.size(); ++p) {
    const ControlledValue* choice = mappings.find(vertex, p);
    if (choice == nullptr || vertex.type->info.params[p].kind == Param::Kind::Knob) continue;
    choices_.push_back(choice);
    count *= settings_of(*choice);
    if (count > kMostVariants) {
      throw Error(choice->place,
                  fmt::format("an export holds `{}` once for each setting that its controls can choose, and "
                              "that is more than {}; narrow their `min` and `max`",
                              vertex.label, kMostVariants));
    }
  }
  chosen_.set(wanted());

  const With voices(&Tracer::voices, slots);
  repeat(slots, [&](const Int& slot) {
    const With voice(&Tracer::voice, slot.operand);
    for (int variant = 0; variant < count; ++variant) {
      const Config config = config_of(variant);
      const NodeType& type = *vertex.type;
      if (type.latency(config) != type.latency(vertex.config) ||
          type.stereo(config) != type.stereo(vertex.config)) {
        throw Error(
            choices_.back()->place,
            fmt::format(
                "a control changes the latency or the channels of `{}`, which are fixed in an export; "
                "remove that control",
                vertex.label));
      }
      runs_.emplace_back(vertex, config, set_values);
    }
    if (count > 1) baton_ = trace_node(*vertex.type, vertex.config);
  });
  guard_.emplace();
  reset_ = define("reset", {"voice"}, [&] {
    const With voice(&Tracer::voice, argument(0).operand);
    for (const NodeRun& run : runs_) run.reset();
    guard_->forget();
  });
}

Config Variants::config_of(int variant) const {
  Config config = vertex_.config;
  for (const ControlledValue* choice : choices_) {
    config.settings[&choice->param - vertex_.type->info.params.data()].number =
        choice->low + variant % settings_of(*choice);
    variant /= settings_of(*choice);
  }
  return config;
}

Int Variants::wanted() const {
  Int variant = 0;
  int weight = 1;
  for (const ControlledValue* choice : choices_) {
    variant = variant + to_scaled(choice->wanted.get() - choice->low, 0) * weight;
    weight *= settings_of(*choice);
  }
  return variant;
}

void Variants::advance(const Mask& on_grid) const {
  if (runs_.size() == 1) return;
  const Int left = max(fade_left_.get() - 1, Int(0));
  fade_left_.set(left);
  const auto look_at_choices = [&] {
    const Int variant = wanted();
    when(differ(variant, chosen_.get()), [&] {
      before_.set(chosen_.get());
      chosen_.set(variant);
      fade_left_.set(fade_frames_);
    });
  };
  when(on_grid & (left == 0), look_at_choices, Pace::Period);
}

void Variants::reset() const { call(reset_, Int(Tracer::current().voice)); }

void Variants::end_period() const {
  guard_->end_period([&] { reset(); });
}

std::vector<Signal> Variants::tick(const Moment& moment) {
  return guard_->tick(vertex_, moment, [&](const Moment& own) {
    if (runs_.size() > 1) return crossfade(own);
    runs_[0].update(own);
    return runs_[0].tick(own);
  });
}

std::vector<Signal> Variants::crossfade(const Moment& moment) {
  const Int chosen = chosen_.get();
  const Int before = before_.get();
  const Int left = fade_left_.get();
  const Mask switching = left == fade_frames_;
  const auto hand_over = [&] {
    for (int k = 0; k < runs_.size(); ++k) when(before == k, [&] { baton_->continue_from(runs_[k].node()); });
  };
  when(switching, hand_over, Pace::Event);

  const Fine t = Fine(1.0 / fade_frames_) * Lag::from_scaled(left, 0);
  const Fine old_share = t * t + t * t * (1 - t) * 2;
  std::vector<Signal> signals;
  std::vector<Cell<Sample>> sums;
  sums.reserve(vertex_.output_slots());
  for (int slot = 0; slot < vertex_.output_slots(); ++slot) sums.push_back(local<Sample>("mix", 0));
  for (int k = 0; k < runs_.size(); ++k) {
    const auto run_variant = [&] {
      const Mask enters = switching & (chosen == k);
      Moment own = moment;
      own.starting = moment.starting | enters;
      when(
          enters, [&] { runs_[k].reset(); }, Pace::Event);
      runs_[k].update(own);
      when(
          enters, [&] { runs_[k].node().continue_from(*baton_); }, Pace::Event);
      const std::vector<Signal> made = runs_[k].tick(own);
      if (k == 0) signals = made;
      const Fine share = select(chosen == k, 1 - old_share, old_share);
      for (int slot = 0; slot < sums.size(); ++slot)
        sums[slot].set(sums[slot].get() + at_exponent(made[slot], signals[slot].exponent) * share);
    };
    // No more than two ever run at once, so two stand for them all in the costs.
    when((chosen == k) | ((before == k) & (left > 0)), run_variant,
         k + 2 < runs_.size() ? Pace::Event : Pace::Sample);
  }
  for (int slot = 0; slot < sums.size(); ++slot) signals[slot].value = sums[slot].get();
  return signals;
}

Mask Variants::sounding() {
  Mask any = truth(false);
  for (int k = 0; k < runs_.size(); ++k) any = any | ((chosen_.get() == k) & runs_[k].node().sounding());
  return any;
}

}  // namespace telar::trace
