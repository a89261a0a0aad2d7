// Gives a patch a click and a middle C, and prints the peak of each tenth of a second.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <stdexcept>
#include <telar/telar.hpp>

int main(int argc, char** argv) try {
  if (argc != 2) throw std::runtime_error("usage: ring PATCH");
  constexpr int kFrames = 4800;
  telar::Engine engine = telar::Engine::load(argv[1], 48000);

  std::vector<float> click(kFrames), sound(engine.outputs() * kFrames);
  std::vector<float*> in(engine.inputs(), click.data()), out(engine.outputs());
  for (int channel = 0; channel < engine.outputs(); ++channel) out[channel] = &sound[channel * kFrames];

  const std::uint8_t note_on[] = {0x90, 60, 100};
  engine.midi(note_on, sizeof note_on);
  for (int block = 0; block < 10; ++block) {
    click[0] = block == 0 ? 1 : 0;
    engine.process(in.data(), out.data(), kFrames);  // Live, this goes in the audio callback,
    for (const std::string& warning : engine.service()) std::puts(warning.c_str());  // and this does not.
    float peak = 0;
    for (const float sample : sound) peak = std::max(peak, std::abs(sample));
    std::printf("%.3f\n", peak);
  }
} catch (const std::runtime_error& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
