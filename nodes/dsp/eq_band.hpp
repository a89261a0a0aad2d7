// The eight responses of Robert Bristow-Johnson's Audio EQ Cookbook, mixed from a state-variable filter.
#pragma once

#include "nodes/dsp/ramp.hpp"
#include "nodes/dsp/svf.hpp"
#include "nodes/model/description.hpp"

namespace telar {

enum class Response { Lowpass, Highpass, Bandpass, Notch, Allpass, Peak, LowShelf, HighShelf };
inline constexpr auto kResponses =
    names("lowpass", "highpass", "bandpass", "notch", "allpass", "peak", "lowshelf", "highshelf");

template <class B>
class EqBand {
  using S = typename B::Sample;
  using Fine = typename B::Fine;
  using Control = typename B::Control;

 public:
  explicit EqBand(Response response = Response::Peak) : response_(response) {}

  /// In `update`. A `tune` must follow.
  void shape(Control q, Control gain_db) {
    const Control a = db_to_level(gain_db * 0.5);
    const Control k = response_ == Response::Peak ? 1 / (q * a) : 1 / q;
    const Control half_k = k * 0.5;  // For twice the band.
    damping_ = S(k);
    switch (response_) {
      case Response::Peak: band_.glide_to(half_k * (a * a - 1)); break;
      case Response::LowShelf:
        band_.glide_to(half_k * (a - 1));
        low_.glide_to(a * a - 1);
        move_corner(db_to_level(gain_db * -0.25));
        break;
      case Response::HighShelf:
        band_.glide_to(half_k * (a - 1));
        low_.glide_to(a * a - 1);
        high_damping_.glide_to(half_k);
        move_corner(db_to_level(gain_db * 0.25));
        break;
      default: band_.glide_to(half_k);
    }
  }

  void tune(Fine cycles) {
    if (response_ < Response::LowShelf) {
      tuning_.set(cycles, damping_);
    } else {
      tuning_.set(cycles, damping_, sine_scale_, cosine_scale_);
    }
  }

  S tick(S x) {
    const auto y = svf_.tick(x, tuning_);
    if (response_ == Response::Lowpass) return y.low;
    const S band = y.twice_band * band_.next();
    switch (response_) {
      case Response::Highpass: return x - band - y.low;
      case Response::Bandpass: return band;
      case Response::Notch: return x - band;
      case Response::Allpass: return x - band - band;
      case Response::Peak: return x + band;
      case Response::LowShelf: return x + band + y.low * low_.next();
      default: return x + band + (x - y.twice_band * high_damping_.next() - y.low) * low_.next();
    }
  }

  void settle() { svf_.settle(); }
  Response response() const { return response_; }
  void continue_from(const EqBand& old) { svf_ = old.svf_; }

 private:
  /// A shelf's poles sit to one side of its mid-point.
  void move_corner(Control ratio) {
    sine_scale_ = Fine(min(ratio, Control(1)));
    cosine_scale_ = Fine(min(1 / ratio, Control(1)));
  }

  Response response_;
  Svf<B> svf_;
  SvfTuning<B> tuning_;
  S damping_;
  Fine sine_scale_, cosine_scale_;
  Ramp<S> band_, low_, high_damping_;
};

}  // namespace telar
