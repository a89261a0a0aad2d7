// The convolver, against the sum that defines convolution.
#include <cmath>

#include "engine/base/problem.hpp"
#include "nodes/desktop/convolution.hpp"
#include "tests/nodes/desktop/with_file.hpp"

namespace telar::test {
namespace {

using Convolver = WithFile;
const std::string kPlain = "type: convolver, normalize: false";

/// Mostly zeros, at uneven gaps, so that the plain sum is quick.
Signal scattered_clicks(std::size_t frames, std::size_t count) {
  Signal x(frames);
  const Signal sizes = noise(1, count, 7);
  for (std::size_t i = 0; i < count; ++i) x[i * i * 7919 % (frames / 2)] = sizes[i];
  return x;
}

Signal plain_convolution(const Signal& x, const Signal& taps) {
  std::vector<double> y(x.size());
  for (std::size_t n = 0; n < x.size(); ++n) {
    if (x[n] == 0) continue;
    const std::size_t count = std::min(taps.size(), x.size() - n);
    double* sum = &y[n];
    const float* tap = taps.data();
    for (std::size_t k = 0; k < count; ++k) sum[k] += double{x[n]} * tap[k];
  }
  return {y.begin(), y.end()};
}

TEST_F(Convolver, MatchesPlainConvolutionAtEveryLengthWhereAStageBegins) {
  for (const std::size_t length : {1, 32, 33, 544, 545, 2177, 8705, 34817, 139265, 557057}) {
    const Signal taps = noise(0.1, length);
    const Signal x = scattered_clicks(length * 3 / 2 + 1000, 24);
    save({taps});
    EXPECT_LT(error_db(rig(kPlain).play(x, x).left, plain_convolution(x, taps)), -120) << length;
  }
}

TEST_F(Convolver, WakesCleanFromAnySilence) {
  const Signal taps = noise(0.1, 5000);
  Signal x;
  for (std::size_t gap = taps.size() - 1; gap < 5 * taps.size(); gap += 1237) {
    x.push_back(1);
    x.resize(x.size() + gap);
  }
  save({taps});
  const Signal y = rig(kPlain).play(x, x).left;
  EXPECT_LT(error_db(y, plain_convolution(x, taps)), -120);
  EXPECT_EQ(y.back(), 0);
}

TEST_F(Convolver, GivesTheSameBitsAtAnyBlockSize) {
  const Signal taps = noise(0.1, 5000);
  const Signal x = noise(0.5, 6000, 2);
  save({taps});
  const Signal y = rig(kPlain).play(x, x).left;
  EXPECT_LT(error_db(y, plain_convolution(x, taps)), -120);
  for (const int block : {1, 37, 4096})
    EXPECT_EQ(first_difference(rig(kPlain, {.block = block}).play(x, x).left, y), -1);
  EXPECT_EQ(rig(kPlain).latency(), 0);
}

TEST_F(Convolver, RoutesTwoAndFourChannels) {
  const auto expect_routing = [&](const std::string& node, const Signal& left, const Signal& right) {
    const Stereo y = rig(node).play({1, 0}, {0, 1});
    EXPECT_LT(error_db(y.left, left), -120) << node;
    EXPECT_LT(error_db(y.right, right), -120) << node;
  };
  save({{2}, {3}});
  expect_routing(kPlain + ", wet: 0.5, dry: 1", {2, 0}, {0, 2.5});
  save({{2}, {3}, {4}, {5}});
  expect_routing(kPlain, {2, 4}, {3, 5});
  // A sound from 45 degrees to the left is on the axis of one cardioid, and beside the other.
  const float root = std::sqrt(0.5F);
  save({{root}, {root}, {root}, {0}});
  expect_routing(kPlain + ", quad: ambisonic", {1, 0}, {0, 0.5});
}

TEST_F(Convolver, KeepsItsToneAndLevelAtOtherRates) {
  for (const std::size_t lead : {0, 3, 100}) {
    Signal taps(lead);
    taps.insert(taps.end(), {1, 0.3, -0.2, 0.1});
    save({taps}, 44100);
    for (const double rate : {32000, 48000, 96000}) {
      const Signal y = rig(kPlain, {.rate = rate}).play(impulse(1024), impulse(1024)).left;
      for (const double hz : {50, 1000, 5000, 11000}) {
        EXPECT_NEAR(db(std::abs(response(y, hz, rate) / response(taps, hz, 44100))), 0, 0.2)
            << lead << ' ' << rate;
      }
      if (lead < 100) continue;
      EXPECT_NEAR(std::arg(response(y, 1000, rate) / response(taps, 1000, 44100)), 0, 1e-3);
    }
  }
}

TEST_F(Convolver, NormalizesToTheLoudnessOfTheInput) {
  const Signal x = noise(0.1, 48000, 3);
  save({noise(0.9, 9600)});
  EXPECT_NEAR(db(rms(slice(rig("type: convolver").play(x, x).left, 9600)) / rms(x)), 0, 1);
}

TEST_F(Convolver, TakesAnEmptyOrSilentFileAndRefusesAnAbsurdRate) {
  for (const Signal& taps : {Signal{}, Signal(300), Signal{NAN}}) {
    save({taps}, 44100);
    EXPECT_EQ(rig("type: convolver").play({1, 1}, {1, 1}).left, Signal(2));
  }
  save({Signal(10, 1)}, 2);
  EXPECT_THROW(rig("type: convolver"), Error);
}

TEST(Convolution, IsAsNewOnceCleared) {
  Convolution convolution(noise(0.1, 40000));
  const auto play = [&] {
    Signal y = noise(1, 30001, 5);
    for (float& x : y) x = convolution.tick(x);
    return y;
  };
  const Signal first = play();
  for (int i = 0; i < 20000; ++i) convolution.tick(NAN);
  convolution.clear();
  EXPECT_EQ(first_difference(play(), first), -1);
}

}  // namespace
}  // namespace telar::test
