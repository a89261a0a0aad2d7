// The pedalboard: its cost, its worst blocks, what it costs in silence, and how it starts.
#include <fmt/core.h>

#include <chrono>
#include <fstream>
#include <limits>

#include "engine/patch/load.hpp"
#include "engine/setlist/mixer.hpp"
#include "tests/bench/figures/figures.hpp"
#include "tests/bench/figures/measure.hpp"
#include "tests/support/jack/jack_probe.hpp"
#include "tests/support/jack/jack_server.hpp"

namespace telar::test {
namespace {

using BlockTimes = std::vector<double>;

/// `control` is the control thread's part before each block, and is not timed.
template <class Processor>
BlockTimes time_blocks(Processor& processor, const std::function<void(int block)>& control) {
  BlockFeeder feeder(guitar());
  BlockTimes times(12 * kBlocksPerSecond);
  for (int block = 0; block < times.size(); ++block) {
    control(block);
    times[block] = cpu_ns([&] { feeder.play(processor); });
  }
  return times;
}

double percentile(BlockTimes times, double share) {
  std::sort(times.begin(), times.end());
  return times[share * times.size()];
}

double spread(const BlockTimes& times) { return percentile(times, 0.999) / percentile(times, 0.5); }

void add_block_figures(std::vector<Figure>& figures, const std::string& name,
                       const std::function<BlockTimes()>& play) {
  BlockTimes least;
  double median = std::numeric_limits<double>::infinity();
  const double worst_block = best_of([&] {
    const BlockTimes times = play();
    if (least.empty()) least = times;
    for (std::size_t i = 0; i < times.size(); ++i) least[i] = std::min(least[i], times[i]);
    median = std::min(median, percentile(times, 0.5));
    return percentile(times, 0.999);
  });
  // Each is the least of its kind: the least ratio would favour a run whose median was slowed by others.
  figures.push_back({name + ": median block, µs", median / 1000});
  figures.push_back({name + ": 99.9th percentile / median", worst_block / median, 3});
  figures.push_back({name + ": the same, from each block's best time", spread(least), 3});
}

/// A knob moves every 8 ms, and a phaser goes in or out five times a second.
BlockTimes time_edits(const Patch& room, const InstructionSet& set) {
  Patch with_phaser = room;
  with_phaser.nodes.push_back({.id = "extra", .key = "extra", .type = find_node_type("phaser")});
  with_phaser.wires.at(0).from = {"extra"};
  with_phaser.wires.push_back({{"in"}, {"extra"}});
  Session session(room, {kRate, 2, &set});
  return time_blocks(session.runtime(), [&](int block) {
    if (block % 150 == 0) session.apply(block % 300 == 0 ? with_phaser : room);
    if (block % 6 == 0) session.set({"board.effects.drive", "gain"}, 0.3 + block % 600 / 1500.0);
    session.service();
  });
}

/// A setlist's mixer changes patch at 7 s and back at 10 s, so that the median block has no tail to play.
BlockTimes time_program_changes(const Patch& room, const InstructionSet& set) {
  Session sessions[] = {Session(room, {kRate, 2, &set}), Session(room, {kRate, 2, &set})};
  Deck decks[] = {Deck(sessions[0].runtime()), Deck(sessions[1].runtime())};
  for (Deck& deck : decks) deck.set_tail(10 * kRate, kRate);
  Mixer mixer;
  mixer.start_over(decks[0], kRate);
  return time_blocks(mixer, [&](int block) {
    if (block == 7 * kBlocksPerSecond) mixer.select(decks[1]);
    if (block == 10 * kBlocksPerSecond) mixer.select(decks[0]);
  });
}

/// Shared libraries and the JACK server's shared memory apart.
double resident_megabytes(int process) {
  std::ifstream maps(fmt::format("/proc/{}/smaps", process));
  double kilobytes = 0;
  bool own = true;
  for (std::string line; std::getline(maps, line);) {
    const bool names_a_mapping = line.find('-') < line.find(' ');
    if (names_a_mapping) own = line.find(".so") == line.npos && line.find("/dev/shm/") == line.npos;
    if (own && line.starts_with("Rss:")) kilobytes += std::stod(line.substr(4));
  }
  if (kilobytes == 0) throw std::runtime_error("cannot read the memory of `telar run` from /proc");
  return kilobytes * 1024 / 1e6;
}

}  // namespace

void print_pedalboard() {
  print_figures([](const InstructionSet& set) -> std::vector<Figure> {
    constexpr double kPercentPerNs = 100 * kRate / 1e9;
    const double board = cost_on_guitar("pedalboard.yaml", set);
    return {{"Pedalboard, ns a frame", board},
            {"Pedalboard, % of one core", board * kPercentPerNs, 3},
            {"With the 5 s room, % of one core", cost_on_guitar("room.yaml", set) * kPercentPerNs}};
  });
}

void print_blocks() {
  const Patch room = load_patch("room.yaml").patch;
  print_figures([&](const InstructionSet& set) {
    std::vector<Figure> figures;
    add_block_figures(figures, "Playing", [&] {
      Session session(room, {kRate, 2, &set});
      return time_blocks(session.runtime(), [](int) {});
    });
    add_block_figures(figures, "Edits", [&] { return time_edits(room, set); });
    add_block_figures(figures, "Program changes", [&] { return time_program_changes(room, set); });
    return figures;
  });
}

void print_idle() {
  print_figures([](const InstructionSet& set) -> std::vector<Figure> {
    const Signal silence(kBlock);
    const auto cost = [](Session& session, const Signal& input, int seconds) {
      return ns_per_frame(session, input, seconds * kBlocksPerSecond);
    };
    const auto steady_cost = [&](Session& session, const Signal& input) {
      return best_of([&] { return cost(session, input, 2); });
    };

    Session board(load_patch("pedalboard.yaml").patch, {kRate, 2, &set});
    const double sounding = cost_on_guitar("pedalboard.yaml", set);
    const double dying = best_of([&] {
      cost(board, guitar(), 2);
      return cost(board, silence, 10);
    });
    cost(board, silence, 30);
    const double at_rest = steady_cost(board, silence);

    Session synth(load_patch("voices.yaml").patch, {kRate, 2, &set});
    hold_notes(synth);
    const double held = steady_cost(synth, silence);
    synth.midi({0xB0, 123, 0});  // All notes off.
    cost(synth, silence, 1);

    Session branch(load_patch("tails.yaml").patch, {kRate, 2, &set});
    const double ringing = steady_cost(branch, guitar());
    for (const char* node : {"echo", "plate", "room"}) {
      branch.set({node, "bypass"}, 1);
      cost(branch, guitar(), 5);
      branch.service();
    }
    cost(branch, guitar(), 15);

    return {
        {"Pedalboard, the first 10 s of silence / guitar", dying / sounding, 1.2},
        {"Pedalboard, after 40 s of silence / guitar", at_rest / sounding, 1.2},
        {"64 voices, released / held", steady_cost(synth, silence) / held, 0.1},
        {"Delay, reverb and room, bypassed and rung out / on", steady_cost(branch, guitar()) / ringing, 0.1}};
  });
}

void print_start() {
  const JackServer server({.period_frames = 256});
  double megabytes = 0;
  const double milliseconds = best_of([&] {
    JackProbe probe(sine(100, 0.2, 480));
    const auto launched = std::chrono::steady_clock::now();
    Process telar({TELAR_PROGRAM, "run", "pedalboard.yaml"});
    probe.connect_audio();
    if (!wait_until([&] { return peak(probe.recording(0)) > 1e-3; })) {
      throw std::runtime_error("`telar run` made no sound:\n" + telar.err());
    }
    const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - launched;
    probe.wait_frames(kRate);
    megabytes = std::max(megabytes, resident_megabytes(telar.pid()));
    return taken.count();
  });
  print_figures(
      [&](const InstructionSet&) -> std::vector<Figure> {
        return {{"From launch to sound, ms", milliseconds, 200}, {"Resident memory, MB", megabytes, 30}};
      },
      {&best_instruction_set()});
}

}  // namespace telar::test
