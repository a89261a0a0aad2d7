{"name": "\ud83c\udfb8", "nodes": {"f": {"type": "filter", "freq": "A4"}},
	"wires": ["in.stereo -> f -> out.2"]}