// What good patches mean, however they were saved, and how they are edited by name.
#include <cmath>

#include "engine/io/files/sound_file.hpp"
#include "engine/patch/document.hpp"
#include "engine/patch/reader.hpp"
#include "engine/patch/setting.hpp"
#include "tests/engine/patch/reading.hpp"
#include "tests/support/files.hpp"

namespace telar::test {
namespace {

constexpr std::string_view kSynth = R"(telar: 1
tempo: 90 bpm
nodes:
  Synth:
    type: poly
    voices: 16
    nodes:
      osc: {type: oscillator, wave: saw}
      tone: {type: filter, freq: 2kHz}
      env: {type: adsr}
      amp: {type: gain}
    wires: [note.freq -> osc.freq, note.gate -> env, env -> amp.level, osc -> tone -> amp -> out]
  echo: {type: delay, time: 1/8., bypass: yes}
  drift: {type: lfo}
wires:
  - synth -> echo -> out
  - {from: drift, to: echo.time, amount: 0.002 s}
  - {from: drift, to: synth.tone.freq, amount: -6st}
  - {from: drift, to: synth.osc.detune, amount: 1st}
  - {from: in.2, to: echo, amount: -20dB}
controls:
  - {cc: 74, to: synth.tone.freq, min: 100, max: 10kHz, curve: log, channel: 2, pickup: on}
  - {cc: 64, to: echo.bypass}
layout: {echo: [10, -20], synth.osc: {x: 3, y: 4}, out: [5, 6]}
)";

TEST(Load, ReadsEverySection) {
  const LoadedPatch loaded = parse_patch(kSynth);
  const Patch& patch = loaded.patch;
  EXPECT_TRUE(loaded.warnings.empty());
  EXPECT_EQ(patch.nodes[0].id, "Synth");
  EXPECT_EQ(patch.find("synth")->voices, 16);
  EXPECT_EQ(wiring(patch.find("synth")->inner),
            "note.freq>osc.freq note>env env>amp.level osc>tone tone>amp amp>out");
  EXPECT_EQ(value_of(patch, "synth.tone", "freq").number, 2000);
  EXPECT_EQ(value_of(patch, "echo", "time").number, 500);
  EXPECT_TRUE(patch.find("echo")->bypass);
  EXPECT_EQ(patch.wires[2].amount, (Amount{2, false}));
  EXPECT_EQ(patch.wires[3].to, (Endpoint{"synth.tone", "freq"}));
  EXPECT_EQ(patch.wires[3].amount, (Amount{-0.5, true}));
  EXPECT_EQ(patch.wires[4].amount, (Amount{100, false}));
  EXPECT_EQ(patch.wires[5].amount, (Amount{std::pow(10.0, -1), false}));
  EXPECT_EQ(patch.controls[0].channel, 2);
  EXPECT_TRUE(patch.controls[0].pickup);
  EXPECT_DOUBLE_EQ(patch.controls[0].at(0.5), 1000);
  EXPECT_EQ(patch.controls[1].max, 1);
  EXPECT_EQ(patch.layout.at("echo"), (Position{10, -20}));
  EXPECT_EQ(patch.layout.at("synth.osc"), (Position{3, 4}));
  EXPECT_EQ((Mapping{0, 0, {}, 1, 5, Mapping::Curve::Exp}.at(0.5)), 2);
}

TEST(Load, ChainsHaveOneSpelling) {
  const auto wired = [](const std::string& wires) {
    return wiring(parse_patch("nodes: {a: {type: gain}, b-2: {type: gain}}\nwires: " + wires).patch);
  };
  EXPECT_EQ(wired("[IN.1->A.In→b-2.out -> Out]"), "in>a a>b-2 b-2>out");
  EXPECT_EQ(wired("in.stereo -> a.level -> out.02"), "in.stereo>a.level a>out.2");
  EXPECT_EQ(wired("[a -> a, note.velocity -> out.1]"), "a>a note.velocity>out.1");
  EXPECT_EQ(wiring(parse_patch("nodes:\nwires: [in -> out]").patch), "in>out");
}

TEST(Load, RowsTakeDefaults) {
  const Patch patch =
      parse_patch("nodes: {s: {type: shaper, points: [{x: -1, y: -1}, {y: 0.5}, [1, 0.25]]}}").patch;
  EXPECT_EQ(value_of(patch, "s", "points").cells, (std::vector<double>{-1, -1, 0, 0.5, 1, 0.25}));
}

std::string as_utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

TEST(Load, TakesFilesAsPeopleSaveThem) {
  const std::string clean =
      "name: Año €\nnodes:\n  eñe: {type: delay, time: 12.5}\nwires: [in -> EÑE -> out]\n";
  const std::u16string wide =
      u"name: Año € # 🎸\nnodes:\n  eñe: {type: delay, time: 12.5}\nwires: [in->eñe->out]";
  const std::vector<std::string> files{
      clean,
      "\xEF\xBB\xBF" + clean,
      "%YAML 1.2\n---\n" + clean + "---\n",
      as_utf16(u"\uFEFF" + wide, false),
      as_utf16(u"\uFEFF" + wide, true),
      as_utf16(wide, false),
      as_utf16(wide, true),
      "name: A\xF1o \x80\r\nnodes:\r\n  E\xD1\x45: {type: delay, time: 12.5}\r\nwires: [in -> e\xF1\x65 -> "
      "out]",
      "NAME: Año €\rNodes:\r  eñe:\r    Type: DELAY\r    TIME: 12,5 MS\rWires:\r  - in -> eñe -> out\r",
      "{\n\t\"name\":\"A\\u00f1o €\",\n\t\"nodes\":{\"eñe\":{\"type\":\"delay\",\"time\":12.5}},\n"
      "\t\"wires\":[\"in -> eñe -> out\"]\n}",
      "name: Año €\nnodes:\n  a: &a {type: delay, time: 1}\n  b: &b {type: delay, time: &t 12.5}\n  c: *a\n"
      "  eñe: {<<: [*b, *a], max_time: *t}\nwires: [in -> eñe -> out]",
  };
  for (const std::string& file : files) {
    SCOPED_TRACE(file);
    const Patch patch = parse_patch(file).patch;
    EXPECT_EQ(patch.name, "Año €");
    EXPECT_EQ(value_of(patch, "eñe", "time").number, 12.5);
    EXPECT_EQ(wiring(patch), "in>eñe eñe>out");
  }
  EXPECT_EQ(wiring(parse_patch("nodes: {ЭХО: {type: gain}, गूँज: {type: gain}, 回声: {type: gain}}\n"
                               "wires: [эхо -> गूँज -> 回声]")
                       .patch),
            "эхо>गूँज गूँज>回声");
}

TEST(Load, AnAccentMayBeALetterOfItsOwnOrAMark) {
  const ScratchFolder folder;
  for (const auto& [whole, apart] :
       std::vector<std::pair<std::string, std::string>>{{"señal", "SEN\u0303AL"},
                                                        {"tiếng", "tie\u0302\u0301ng"},
                                                        {"дилей", "дилеи\u0306"},
                                                        {"ギター", "キ\u3099ター"},
                                                        {"울림", "\u110B\u116E\u11AF\u1105\u1175\u11B7"}}) {
    const std::string file = folder.write(apart + ".yaml", "nodes: {" + apart + ": {type: gain}}");
    const LoadedPatch loaded = load_patch(
        folder.write("top.yaml", "nodes: {" + whole + ": {type: patch, file: " + whole + ".yaml}}\nwires: [" +
                                     apart + " -> out]\ncontrols: [{cc: 1, to: " + apart + "." + whole +
                                     ".level}]\nlayout: {" + apart + ": [1, 2]}"));
    EXPECT_EQ(loaded.files.back(), file);
    EXPECT_EQ(wiring(loaded.patch), whole + ">out");
    EXPECT_NE(loaded.patch.find(loaded.patch.controls.at(0).to.node), nullptr);
    EXPECT_TRUE(loaded.patch.layout.contains(whole));
  }
  EXPECT_EQ(
      wiring(parse_patch("nodes: {é: {type: gain}, e\u0301: {type: gain}}\nwires: [é -> e\u0301]").patch),
      "é>e\u0301");
}

TEST(Load, SaysWhenItGuessesAnEncoding) {
  const LoadedPatch loaded = parse_patch("name: Föné \xEB\nwires: in -> out");
  EXPECT_EQ(loaded.patch.name, "Föné ë");
  EXPECT_TRUE(says(Error(loaded.warnings).what(), "patch.yaml:1:12:", "Windows-1252"));
}

TEST(Load, TakesJsonEscapesAndFullWidthLetters) {
  const Patch patch =
      parse_patch(
          R"({"name": "a \ud83c\udfb8 \\ud83c\_", "nodes": {"d": {"type": "ｄｅｌａｙ", "time": "２ｓ"}}})")
          .patch;
  EXPECT_EQ(patch.name, "a 🎸 \\ud83c");
  EXPECT_EQ(value_of(patch, "d", "time").number, 2000);
}

TEST(Load, SpansCoverEachValueAsWritten) {
  const LoadedPatch loaded = parse_patch(
      "\xEF\xBB\xBFnodes:\r\n  é: {type: delay, time: &t 12 ms , wet: '-6 dB', dry: \"1\", max_time: *t}  # "
      "é\r\n"
      "  s:\r\n    type: shaper\r\n    points: [{x: -1}, {x: 1}, ]\r\n    level: 50\r\n      %  # half\r\n"
      "wires:\r\n  - in -> é -> out # all\r\n");
  const auto text = [&](Span span) {
    return loaded.source->text().substr(span.begin, span.end - span.begin);
  };
  const auto written = [&](const char* node, const char* param) {
    return text(value_of(loaded.patch, node, param).span);
  };
  EXPECT_EQ(written("é", "time"), "12 ms");
  EXPECT_EQ(written("é", "wet"), "'-6 dB'");
  EXPECT_EQ(written("é", "dry"), "\"1\"");
  EXPECT_EQ(written("é", "max_time"), "*t");
  EXPECT_EQ(written("s", "points"), "[{x: -1}, {x: 1}, ]");
  EXPECT_EQ(written("s", "level"), "50\r\n      %");
  EXPECT_TRUE(text(loaded.patch.nodes[0].span).ends_with("*t}"));
  EXPECT_EQ(text(loaded.patch.wires[1].span), "in -> é -> out");
  EXPECT_EQ(value_of(loaded.patch, "é", "time").place.column, 29);
  EXPECT_EQ(loaded.source->encoding(), Encoding::Utf8WithMark);
}

TEST(Load, SubPatchesAreRelativeAndKeepTheirControls) {
  const ScratchFolder folder;
  const auto leaf = folder.write("Fx/más/leaf.yaml",
                                 "nodes: {g: {type: gain}}\nwires: [in -> g -> out]\n"
                                 "controls: [{cc: 7, to: g.level}]");
  const auto mid =
      folder.write("Fx/mid.yaml", "nodes: {l: {type: patch, file: más\\Leaf.yaml}}\nwires: [l -> out]");
  const auto top = folder.write("top.yaml",
                                "nodes: {a: &a {type: patch, file: fx/mid.yaml}, b: *a}\n"
                                "wires: [in -> a -> b -> out, in -> b.l.g.level]");
  const LoadedPatch loaded = load_patch(top);
  EXPECT_EQ(loaded.files, (std::vector<std::filesystem::path>{top, mid, leaf}));
  EXPECT_TRUE(loaded.patch.controls.empty());
  EXPECT_EQ(loaded.patch.find("b.l")->inner.controls.at(0).cc, 7);
  EXPECT_EQ(loaded.patch.wires.back().to, (Endpoint{"b.l.g", "level"}));
}

TEST(Load, WarnsOfSilenceAndOfStalePositions) {
  const Problems warnings =
      parse_patch("nodes: {g: {type: gain}}\nwires: [in -> g]\nlayout: {h: [1, 2]}").warnings;
  ASSERT_EQ(warnings.size(), 2);
  EXPECT_TRUE(says(warnings[0].text(), "patch.yaml:2:8:", "silent"));
  EXPECT_TRUE(says(warnings[1].text(), "patch.yaml:3:10:", "no node `h`"));
}

/// Reads YAML as the value of a parameter that need not be in the catalogue.
Value read_as_param(const Param& param, std::string_view text, const std::filesystem::path& folder = {}) {
  Loading loading;
  const Document document(text, "p.yaml", loading.errors);
  Value value = Reader(document, loading, folder).read_value(param, document.root());
  if (!loading.errors.empty()) throw Error(loading.errors.sorted());
  return value;
}

TEST(Load, OneColumnTakesBareValues) {
  static constexpr std::array kColumn{fixed("pitch", Unit::Semitones, {-24, 24, 0}, "")};
  EXPECT_EQ(read_as_param(list("steps", kColumn, {0, 8}, {}, ""), "[1, 1oct, {pitch: 3}]").cells,
            (std::vector<double>{1, 12, 3}));
}

TEST(Load, ASoundIsOnePointerUntilItsFileChanges) {
  const ScratchFolder folder;
  const auto record = [&](int frames) {
    SoundWriter writer(folder / "ir.wav", 48000, 1);
    writer.write_interleaved(std::vector<float>(frames, 0.5F).data(), frames);
    writer.finish();
  };
  const auto sound = [&](const char* path) {
    return read_as_param(file("file", true, ""), path, folder.path()).sound;
  };
  record(10);
  const auto first = sound("ir.wav");
  EXPECT_EQ(sound(".\\IR.wav"), first);
  record(20);
  EXPECT_EQ(sound("ir.wav")->frames(), 20);
  EXPECT_EQ(first->frames(), 10);
  folder.write("notes.wav", "not a sound");
  EXPECT_TRUE(says(error_of([&] { sound("ri.wav"); }), "p.yaml:1:1:", "did you mean `ir.wav`?"));
  EXPECT_TRUE(says(error_of([&] { sound("notes.wav"); }), "p.yaml:1:1:", "notes.wav"));
}

TEST(Load, TheManualsExamplesAreValid) {
  const std::string manual = file_bytes(source_folder() / "docs/patches.md");
  constexpr std::string_view kFence = "```yaml\n";
  int examples = 0;
  for (std::size_t at = manual.find(kFence); at != std::string::npos;
       at = manual.find(kFence, at), ++examples) {
    at += kFence.size();
    EXPECT_EQ(refusal(manual.substr(at, manual.find("```", at) - at)), "accepted");
  }
  EXPECT_GE(examples, 2);
}

TEST(Setting, ReachesEveryKindOfParameter) {
  Patch patch = parse_patch(kSynth).patch;
  for (const char* setting : {"Synth.Tone.Freq = A4", "echo.time=1/4", "echo.bypass=off", "synth.voices=3"}) {
    apply_setting(patch, setting);
  }
  EXPECT_EQ(value_of(patch, "synth.tone", "freq").number, 440);
  EXPECT_DOUBLE_EQ(value_of(patch, "echo", "time").number, 60000.0 / 90);
  EXPECT_FALSE(patch.find("echo")->bypass);
  EXPECT_EQ(patch.find("synth")->voices, 3);
  EXPECT_EQ(resolve_parameter(patch, "synth.osc.wave").param->kind, Param::Kind::Choice);
}

TEST(Setting, ChangesNothingWhenRefused) {
  Patch patch = parse_patch("nodes: {bend: {type: shaper}}").patch;
  apply_setting(patch, "bend.points=[[-1, 0], {x: 1, y: 1}]");
  const auto refused = [&](const char* setting) { return error_of([&] { apply_setting(patch, setting); }); };
  EXPECT_TRUE(says(refused("bend.points=[[0, 0]]"), "cannot set", "has 1 row"));
  EXPECT_TRUE(says(refused("bend.points=[[0, 0], [9, 0]]"), "cannot set", "out of range"));
  EXPECT_TRUE(says(refused("bnd.level=1"), "cannot set `bnd.level=1`", "did you mean `bend`?"));
  EXPECT_TRUE(says(refused("bend.levle=1"), "cannot set", "did you mean `level`?"));
  EXPECT_TRUE(says(refused("bend.level"), "cannot set", "`=`"));
  EXPECT_EQ(patch.nodes[0].values.size(), 1);
  EXPECT_EQ(value_of(patch, "bend", "points").cells, (std::vector<double>{-1, 0, 1, 1}));
}

}  // namespace
}  // namespace telar::test
