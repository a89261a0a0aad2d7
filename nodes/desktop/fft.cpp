#include "nodes/desktop/fft.hpp"

#include <kiss_fft.h>

#include <cstdlib>
#include <new>

namespace telar {

static_assert(sizeof(Fft::Bin) == sizeof(kiss_fft_cpx));

Fft::Fft(int size, Direction direction)
    : tables_(kiss_fft_alloc(size, direction == Direction::Inverse ? 1 : 0, nullptr, nullptr), std::free) {
  if (!tables_) throw std::bad_alloc();
}

void Fft::transform(const Bin* in, Bin* out) const {
  kiss_fft(tables_.get(), reinterpret_cast<const kiss_fft_cpx*>(in), reinterpret_cast<kiss_fft_cpx*>(out));
}

}  // namespace telar
