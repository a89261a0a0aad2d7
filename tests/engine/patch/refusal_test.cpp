// Bad patches, from files and from code: one message for each mistake, at its place.
#include <cmath>
#include <random>

#include "engine/patch/validate.hpp"
#include "tests/engine/patch/reading.hpp"
#include "tests/support/files.hpp"

namespace telar::test {
namespace {

struct Mistake {
  std::string text;
  std::string place;
  std::string words;
};

void expect_each(const std::string& before, const std::vector<Mistake>& mistakes) {
  for (const Mistake& mistake : mistakes) {
    EXPECT_TRUE(says(refusal(before + mistake.text), "p.yaml:" + mistake.place, mistake.words))
        << mistake.text.substr(0, 200);
  }
}

TEST(Refusal, GivesEveryProblemInFileOrderWithNoFollowOn) {
  EXPECT_EQ(refusal(R"(wires:
  - in -> eco -> tone -> out
  - {from: tone, to: echo.time, amount: 2ms}
  - in -> tone
  - in -> tone
nodes:
  echo: {type: dealy, time: 3ms}
  tone: {type: filter, frq: 1, q: 0}
controls: [{cc: 1, to: echo.time}]
)"),
            "p.yaml:2:11: there is no node `eco`; did you mean `echo`?\n"
            "p.yaml:5:5: duplicate wire `in -> tone`, which would double the signal; remove one\n"
            "p.yaml:7:16: unknown node type `dealy`; did you mean `delay`?\n"
            "p.yaml:8:24: unknown key `frq` in the filter `tone`; did you mean `freq`?\n"
            "p.yaml:8:35: `q` is 0, which is out of range; use 0.1 to 1000");
}

TEST(Refusal, OfText) {
  expect_each("", {
                      {"", "1:1:", "empty"},
                      {"just words", "1:1:", "not a patch"},
                      {std::string("RIFF\0\0", 6), "1:5:", "control character"},
                      {"telar: 2\nfuture: {a: b}", "1:8:", "newer"},
                      {"telar: 1.1", "1:8:", "newer"},
                      {"telar: one", "1:8:", "not a format version"},
                      {"name: a\nName: b", "2:1:", "duplicate key `Name`, first given on line 1"},
                      {"nodse: {g: {type: gain}}\nwires: [in -> g]", "1:1:", "did you mean `nodes`?"},
                      {"nodes:\n\tg: {type: gain}", "2:1:", "tab"},
                      {"nodes:\n  g:\n  \ttype: gain", "3:3:", "tab"},
                      {"nodes:\n\u00A0 g: {type: gain}", "2:1:", "no-break space"},
                      {"nodes:\n  g: {type: gain\nwires: [in -> g]", "", "`}`"},
                      {"name: \"open\nwires: [in -> out]\n", "", "quote"},
                      {"name: a\n---\nname: b", "3:1:", "second YAML document"},
                      {"```yaml\nname: a\n```", "1:1:", "Markdown fence"},
                      {"telar: 1\nname:\u00A0a\nabout: b", "2:6:", "no-break space"},
                      {"{\n // mine\n \"name\": \"a\"}", "2:2:", "not a comment"},
                      {"name: *a", "1:7:", "no anchor"},
                      {"nodes: &a {p: *a}", "1:15:", "its own anchor"},
                      {",", "1:1:", "not valid YAML"},
                  });
}

TEST(Refusal, OfNodes) {
  expect_each("wires: [in -> g -> out]\nnodes:\n",
              {
                  {"  g: gain", "3:3:", "`g: {type: gain}`"},
                  {"  g: {tpye: gain}", "3:7:", "did you mean `type`?"},
                  {"  g: {type:gain}", "3:7:", "space after the colon"},
                  {"  - g: {type: gain}", "3:3:", "no dash"},
                  {"  g: {type: gain, level:}", "3:24:", "no value"},
                  {"  g: {type: gain, level: [1]}", "3:26:", "one value"},
                  {"  g: {type: gain, level: .nan}", "3:26:", "not a number"},
                  {"  g: {type: filter, freq: 0,5 kHz}", "3:27:", "write `0.5 kHz`"},
                  {"  g: {type: filter, mode: lopass}", "3:27:", "did you mean `lowpass`?"},
                  {"  g: {type: shaper, points: [[0, 0], [0,5, 1]]}", "3:39:", "decimal comma"},
                  {"  g: {type: shaper, points: [{x: 1}, {x: 2}]}", "3:42:", "out of range"},
                  {"  g: {type: shaper, points: []}", "3:29:", "0 rows"},
                  {"  g: {type: patch}", "3:6:", "needs `file`"},
                  {"  g: {type: patch, file: nowhere.yaml}", "3:26:", "no file"},
                  {"  g: {type: poly, nodes: {p: {type: poly}}}", "3:27:", "inside the poly `g`"},
                  {"  g: {type: poly, wires: [in.3 -> out]}", "3:27:", "no channel `3`"},
                  {"  g: {type: gain}\n  Out: {type: gain}", "4:3:", "reserved"},
                  {"  g: {type: gain}\n  a b: {type: gain}", "4:3:", "cannot be an id"},
                  {"  g: {type: gain}\n  G: {type: gain}", "4:3:", "duplicate key"},
                  {"  g: {type: \"\\e[2J\"}", "3:13:", "\\x1B[2J"},
              });
}

TEST(Refusal, OfWiresAndControls) {
  expect_each("nodes: {f: {type: filter}, l: {type: lfo}, p: {type: poly, nodes: {g: {type: gain}}}}\n",
              {
                  {"wires: [in]", "2:9:", "not a wire"},
                  {"wires: [in -> -> out]", "2:", "name is missing"},
                  {"wires: [l -> f.mode]", "2:14:", "not continuous"},
                  {"wires: [l -> f.bypass]", "2:14:", "not continuous"},
                  {"wires: [l -> f.frequency]", "2:14:", "did you mean `freq`?"},
                  {"wires: [f.freq -> out]", "2:9:", "is an input"},
                  {"wires: [l -> f.out]", "2:14:", "is an output"},
                  {"wires: [in -> out -> f]", "2:15:", "cannot begin at `out`"},
                  {"wires: [f -> in]", "2:14:", "cannot end at `in`"},
                  {"wires: [in.33 -> out]", "2:9:", "`in.32`"},
                  {"wires: [note.velocty -> f]", "2:9:", "did you mean `velocity`?"},
                  {"wires: [p.g -> out]", "2:9:", "cannot begin inside"},
                  {"wires: [in -> p.g]", "2:15:", "`p.g.level`"},
                  {"wires: [in -> p.g.in]", "2:15:", "port inside"},
                  {"wires: [{from: l, to: f.freq, amount: 2ms}]", "2:39:", "wrong unit"},
                  {"wires: [{from: l, to: f, amount: 2st}]", "2:34:", "wrong unit"},
                  {"wires: [{form: l, to: f}]", "2:10:", "did you mean `from`?"},
                  {"wires: [{from: l}]", "2:9:", "needs `to`"},
                  {"controls: [{cc: 128, to: f.q}]", "2:17:", "0 to 127"},
                  {"controls: [{knob: 9, to: f.q}]", "2:19:", "1 to 8"},
                  {"controls: [{cc: 1, button: 1, to: f.q}]", "2:12:", "just one"},
                  {"controls: [{to: f.q}]", "2:12:", "needs one of `cc`"},
                  {"controls: [{cc: 1, to: f}]", "2:24:", "name one"},
                  {"controls: [{cc: 1, to: p.voices}]", "2:24:", "cannot follow"},
                  {"controls: [{cc: 1, to: f.q, max: 1e9}]", "2:34:", "out of range"},
                  {"controls: [{cc: 1, to: f.gain, curve: log}]", "2:12:", "one sign"},
              });
}

TEST(Refusal, InASubPatchIsGivenOnceAtItsOwnLine) {
  const ScratchFolder folder;
  const auto loading = [&](const std::string& top) {
    return error_of([&] { load_patch(folder.write("top.yaml", top)); });
  };
  const auto bad = folder.write("bad.yaml", "nodes: {g: {type: gian}}");
  EXPECT_TRUE(says(loading("nodes: {a: &a {type: patch, file: bad.yaml}, b: *a}\nwires: [in -> a.g.level]"),
                   bad + ":1:19:", "`gain`"));
  const auto synth = folder.write("synth.yaml", "nodes: {s: {type: poly}}");
  EXPECT_TRUE(says(loading("nodes: {p: {type: poly, nodes: {a: {type: patch, file: synth.yaml}}}}"),
                   synth + ":1:9:", "inside the poly `p`"));
  const auto loop = folder.write("loop.yaml", "nodes: {t: {type: patch, file: top.yaml}}");
  EXPECT_TRUE(says(loading("nodes: {l: {type: patch, file: loop.yaml}}"),
                   loop + ":1:32:", folder / "top.yaml" + " -> " + loop + " -> " + folder / "top.yaml"));
}

TEST(Limits, AreNamed) {
  std::string aliases = "a0: &a0 [x, x]\n";
  for (int i = 1; i < 10; ++i) {
    const std::string name = "a" + std::to_string(i);
    aliases += name + ": &" + name + " [" + repeated("*a" + std::to_string(i - 1) + ", ", 10) + "]\n";
  }
  expect_each(
      "", {
              {std::string(5 << 20, '#'), " ", "limit of 4 MB"},
              {"nodes: " + std::string(1000, '['), "1:", "limit of 32"},
              {"nodes: " + std::string(500'000, '['), "1:", "limit of 400000 values"},
              {aliases, "7:", "limit of 400000 values"},
              {"wires: in" + repeated("->g", 50'001) + "\nnodes: {g: {type: gain}}",
               "1:", "limit of 50000 wires"},
              {"nodes: {p: {type: poly, voices: 128, nodes: {" + repeated("g@: {type: gain}, ", 800) + "}}}",
               "1:", "limit of 100000 nodes"},
          });
  EXPECT_TRUE(
      refusal(repeated("k@: 1\n", 500)).ends_with("too many problems to check further; fix these first"));
}

TEST(Limits, HoldAcrossSubPatches) {
  const ScratchFolder folder;
  const auto nest = [&](int depth, int copies) {
    folder.write("0.yaml", "wires: [in -> out]");
    std::string top;
    for (int i = 1; i <= depth; ++i) {
      const std::string node = "  n@: {type: patch, file: " + std::to_string(i - 1) + ".yaml}\n";
      top = folder.write(std::to_string(i) + ".yaml", "nodes:\n" + repeated(node, copies));
    }
    return error_of([&] { load_patch(top); });
  };
  EXPECT_EQ(nest(16, 1), "accepted");
  EXPECT_TRUE(says(nest(17, 1), folder / "1.yaml", "limit of 16"));
  EXPECT_TRUE(says(nest(12, 10), folder / "5.yaml", "limit of 20000 nodes"));
}

TEST(Limits, CountALargeSubPatchOnceForEachUse) {
  const ScratchFolder folder;
  folder.write("large.yaml", "nodes:\n" + repeated("  g@: {type: gain}\n", 6999));
  const auto used = [&](int times) {
    return load_patch(
        folder.write("top.yaml", "nodes:\n" + repeated("  n@: {type: patch, file: large.yaml}\n", times)));
  };
  EXPECT_EQ(used(2).patch.nodes[1].inner.nodes.size(), 6999);
  EXPECT_TRUE(says(error_of([&] { used(3); }), folder / "top.yaml:4:", "limit of 20000 nodes"));
}

TEST(Limits, CountTheCommentsOfASubPatchOnce) {
  const ScratchFolder folder;
  const auto including = [&](const std::string& nodes) {
    return error_of([&] { load_patch(folder.write("top.yaml", "nodes:\n" + nodes)); });
  };
  folder.write("noted.yaml", "wires: [in -> out] #" + std::string(100'000, 'x'));
  EXPECT_EQ(including(repeated("  n@: {type: patch, file: noted.yaml}\n", 100)), "accepted");
  for (const char* name : {"0.yaml", "1.yaml"})
    folder.write(name, "wires: [in -> out] #" + std::string(3'300'000, 'x'));
  EXPECT_TRUE(says(including(repeated("  n@: {type: patch, file: @.yaml}\n", 2)),
                   folder / "top.yaml:3:", "limit of 400000 values"));
}

TEST(Limits, AllowTenThousandNodes) {
  const std::string text = "nodes:\n" + repeated("  g@: {type: gain, level: -6dB}\n", 10'000) + "wires:\n" +
                           repeated("  - in -> g@ -> out\n", 10'000);
  EXPECT_EQ(parse_patch(text).patch.wires.size(), 20'000);
}

TEST(Validate, FindsEachBadEdit) {
  const Patch good = parse_patch("nodes: {g: {type: gain}, s: {type: shaper}}\nwires: [in -> g]").patch;
  ASSERT_TRUE(validate(good).empty());
  const auto after = [&](const auto& edit) {
    Patch patch = good;
    edit(patch);
    return std::string(Error(validate(patch)).what());
  };
  EXPECT_TRUE(says(after([](Patch& p) { p.nodes.erase(p.nodes.begin()); }), "", "no node `g`"));
  EXPECT_TRUE(says(after([](Patch& p) { p.nodes.push_back(p.nodes[0]); }), "", "duplicate id"));
  EXPECT_TRUE(says(after([](Patch& p) { p.nodes[0].type = nullptr; }), "", "no type"));
  EXPECT_TRUE(
      says(after([](Patch& p) { p.nodes[0].values[0].number = NAN; }), "`g`: `level`", "not a number"));
  EXPECT_TRUE(says(after([](Patch& p) { p.nodes[0].values[99] = {}; }), "", "its type lacks"));
  EXPECT_TRUE(says(after([](Patch& p) { p.tempo_bpm = 0; }), "`tempo`", "out of range"));
  EXPECT_TRUE(says(after([](Patch& p) {
                     p.wires.push_back({{"in", "1"}, {"g", "in"}});
                   }),
                   "", "duplicate wire"));
  EXPECT_TRUE(says(after([](Patch& p) { p.wires.push_back({{"g", ""}, {"s", "points"}}); }), "", "no wire"));
  EXPECT_TRUE(says(after([](Patch& p) { p.wires[0].amount = Amount{1, true}; }), "", "needs a knob"));
  EXPECT_TRUE(says(after([](Patch& p) { p.controls.push_back({1, 17, {"g", "level"}}); }), "", "`channel`"));
}

TEST(Refusal, OfDamagedTextAlwaysHasAPlaceAndACure) {
  const std::string whole =
      "telar: 1\nnodes:\n  é: &e {type: delay, time: '1/8'}\n  f: {<<: *e}\n  s:\n    type: shaper\n"
      "    points: [{x: 0}, [1, 1]]\nwires:\n  - in -> é -> out\n  - {from: f, to: é.time, amount: 2ms}\n"
      "controls: [{cc: 1, to: s.level}]\nlayout: {f: [1, 2]}\n";
  constexpr std::string_view kDamage = "{}[],:-?&*!|>'\"#%.\\\t\n\r 0\xC3\xFF";
  std::mt19937 random(1);
  for (int round = 0; round < 1500; ++round) {
    std::string text = whole;
    for (int i = 0; i <= round % 3; ++i) {
      const std::size_t at = random() % text.size();
      const std::size_t removed = random() % 3;
      text.replace(at, removed, 1, kDamage[random() % kDamage.size()]);
    }
    try {
      ASSERT_TRUE(validate(parse_patch(text).patch).empty()) << text;
    } catch (const Error& error) {
      ASSERT_FALSE(error.problems().empty()) << text;
      for (const Problem& problem : error.problems()) {
        ASSERT_TRUE(problem.place.line > 0 && problem.message.find("; ") != std::string::npos)
            << error.what();
      }
    }
  }
}

}  // namespace
}  // namespace telar::test
