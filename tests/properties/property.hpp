// RapidCheck from a fixed seed, so that every run tries the same cases.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <sstream>

namespace telar::test {

/// A failure shows the smallest case that RapidCheck could shrink it to.
inline void expect_always(const std::function<void()>& property) {
  rc::detail::TestParams params;
  params.seed = 1;
  params.maxSuccess = 200;
  const rc::detail::TestResult result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata(), params);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << report.str();
}

/// From `least` to `most`, both included, however early the case.
inline int any_between(int least, int most) {
  return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

inline std::string any_of(const std::vector<std::string>& texts) {
  return texts[any_between(0, static_cast<int>(texts.size()) - 1)];
}

}  // namespace telar::test
