#include "targets/firmware/budget.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "nodes/model/config.hpp"
#include "targets/compile/costs.hpp"

namespace telar {
namespace {

constexpr int kWordBytes = 4;
/// The MIDI parser's two words, and the pointer to the rings or the word that stands in for none.
constexpr int kOwnStateWords = 3;

constexpr std::array<std::string_view, kKindsOfContent> kCures{
    "take out a node, or a control on a choice", "use fewer wavetables, modes, taps or controls",
    "use fewer voices or modes", "shorten the delays or lower their `max_time`"};

struct Demand {
  double cycles = 0;
  std::array<double, kKindsOfContent> bytes{};

  double& operator[](Content content) { return bytes[static_cast<int>(content)]; }
};

double weighed(const trace::WorkCounts& counts, const Board::Weights& weights) {
  return std::inner_product(weights.begin(), weights.end(), counts.begin(), 0.0);
}

/// A control period's work falls in one block, so a block shorter than that must have room for all of it.
Demand demand_of(const trace::NodeCost& cost, const Board& board) {
  const int frames = std::clamp(board.block_frames, 1, kPeriod);
  Demand demand;
  demand.cycles = weighed(cost.each_sample, board.cycles) + weighed(cost.each_period, board.cycles) / frames;
  demand[Content::Code] = weighed(cost.in_code, board.code_bytes);
  demand[Content::Tables] = kWordBytes * cost.table_words;
  demand[Content::State] = kWordBytes * cost.state_words;
  demand[Content::Rings] = kWordBytes * cost.long_ring_words;
  return demand;
}

/// In the order of `Budget::resources`.
std::vector<double> amounts_of(const Demand& demand, const Board& board) {
  std::vector<double> amounts(board.regions.size());
  for (int content = 0; content < kKindsOfContent; ++content) {
    if (board.region_of[content] >= 0) amounts[board.region_of[content]] += std::ceil(demand.bytes[content]);
  }
  if (board.exists()) amounts.insert(amounts.begin(), std::ceil(demand.cycles));
  return amounts;
}

std::vector<Budget::Resource> resources_of(const Board& board, double sample_rate) {
  std::vector<Budget::Resource> resources;
  for (const Board::Region& region : board.regions) {
    resources.push_back(
        {region.name, static_cast<double>(region.firmware), static_cast<double>(region.bytes)});
  }
  for (int content = kKindsOfContent - 1; content >= 0; --content) {
    if (board.region_of[content] < 0) continue;
    Budget::Resource& resource = resources[board.region_of[content]];
    resource.cure += (resource.cure.empty() ? "" : "; or ") + std::string(kCures[content]);
    resource.estimated = content == static_cast<int>(Content::Code);
  }
  if (!board.exists()) return resources;
  std::string cure =
      "take out a node, lower its `quality`, `oversample` or `voices`, or leave its knobs still";
  if (board.rates.front() < sample_rate) cure += "; or choose a lower `--rate`";
  resources.insert(resources.begin(),
                   {"cycles", board.firmware_cycles, std::floor(board.hz / sample_rate), true, cure});
  return resources;
}

/// Adds a share for each of the patch's nodes, and returns their total.
Demand share_out(const PatchBank& bank, const PatchBank::Entry& entry, Budget& budget) {
  const std::vector<trace::NodeCost> costs = trace::costs_of(entry.compiled);
  Demand total;
  for (std::size_t owner = 0; owner < costs.size(); ++owner) {
    Demand demand = demand_of(costs[owner], bank.board);
    if (owner == 0) {
      demand[Content::Code] += bank.board.patch_code_bytes;
      demand[Content::State] += kWordBytes * kOwnStateWords;
    }
    total.cycles += demand.cycles;
    for (int content = 0; content < kKindsOfContent; ++content) total.bytes[content] += demand.bytes[content];
    if (demand.cycles == 0 && demand.bytes == Demand{}.bytes) continue;
    const std::string name = owner == 0 ? "(wiring)" : costs[owner].node;
    budget.shares.push_back({bank.patches.size() > 1 ? entry.title + ": " + name : name, owner > 0,
                             amounts_of(demand, bank.board)});
  }
  return total;
}

}  // namespace

Budget budget_of(const PatchBank& bank) {
  const Board& board = bank.board;
  const double rate = bank.patches.front().compiled.sample_rate;
  Budget budget{bank.target->name, rate, 2 * board.block_frames, resources_of(board, rate)};
  const bool rings_apart =
      board.region_of[static_cast<int>(Content::Rings)] != board.region_of[static_cast<int>(Content::State)];

  Demand all;
  for (const PatchBank::Entry& entry : bank.patches) {
    Demand one = share_out(bank, entry, budget);
    if (!rings_apart) one[Content::State] += std::exchange(one[Content::Rings], 0);
    all.cycles = std::max(all.cycles, one.cycles);
    for (const Content own : {Content::Code, Content::Tables}) all[own] += one[own];
    for (const Content shared : {Content::State, Content::Rings})
      all[shared] = std::max(all[shared], one[shared]);
  }

  Budget::Share firmware{"(firmware)"};
  const std::vector<double> amounts = amounts_of(all, board);
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    firmware.amounts.push_back(budget.resources[i].used);
    budget.resources[i].used += amounts[i];
  }
  if (board.exists()) budget.shares.push_back(std::move(firmware));
  return budget;
}

}  // namespace telar
