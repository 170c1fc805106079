"""What other programs write or hand over is read whole, or is refused by its name."""

import json
from fractions import Fraction
from io import BytesIO, StringIO
from numbers import Rational

import networkx as nx
import obonet
import pytest
from test_tables import file

import dualattice as dl
from tools.testing import with_warnings

pytestmark = pytest.mark.filterwarnings("error::dualattice.InputWarning")
TERMS = "ontology: x\n\n[Term]\nid: X:2\nalt_id: X:7\n\n[Term]\nid: X:3\n\n[Term]\nid: X:1\n{}\n"


def relations(poset):
    return set(poset.to_networkx().edges)


@pytest.mark.parametrize(
    "line",
    [
        "is_a: X:2! two",
        'is_a: X:2{source="a"}',
        'is_a:X:2\t{source="a"}!two',
        "is_a: X:7",
        'is_a: X:2\nis_a: X:3 {gci_relation="part_of", gci_filler="T:9"} ! three',
        "\n[Term]\nid: X:1! again\nis_a: X:2",
    ],
)
def test_the_parent_in_an_ontology(line):
    assert dl.read_taxonomy(StringIO(TERMS.format(line))) == [("X:1", "X:2")]
    assert relations(dl.read_order(StringIO(TERMS.format(line)))) == {("X:1", "X:2")}


@pytest.mark.parametrize(
    "line",
    ["is_a: X:2 X:3", "is_a:", "is-a: X:2", "IS_A: X:2", "id: X:4", "[term]", "is_obsolete: yes"],
)
def test_a_slip_in_an_ontology(line):
    with pytest.raises(dl.InputError, match="line 12"):
        dl.read_taxonomy(StringIO(TERMS.format(line)))


def test_a_graph_from_obonet_is_read_as_its_file_is():
    text = TERMS.format("is_a: X:2! two\nrelationship: has_part X:3")
    graph, rows = obonet.read_obo(StringIO(text)), [{"X:2"}, {"X:3"}]
    assert list(dl.minimal_transversals(rows, StringIO(text))) == [{"X:1", "X:2", "X:3"}]
    assert list(dl.minimal_transversals([{"X:3"}, {"X:2"}], graph, generators=True)) == [
        {"X:2", "X:3"}
    ]
    assert relations(dl.read_order(graph)) == {("X:1", "X:2")}
    graph = obonet.read_obo(StringIO(text.replace("! two", "")))
    assert relations(dl.Poset(graph)) == {("X:1", "X:2")}
    assert dl.read_implications(graph) == [({"X:1"}, "X:2")]
    assert "X:7 is now X:2" in with_warnings(dl.minimal_transversals, [{"X:7", "X:1"}], graph)[1]


GRAPH = nx.DiGraph([("a", "b"), ("a", "c"), ("b", "d")])
nx.set_edge_attributes(GRAPH, 2.5, "weight")
EDGES = '<graph edgedefault="directed">{}<edge source="a" target="b"/></graph>'
GRAPHML = '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">{}</graphml>'


def saved(write, graph=GRAPH):
    write(graph, written := BytesIO())
    return written.getvalue().decode()


@pytest.mark.parametrize("read", [dl.read_order, dl.read_taxonomy, dl.read_implications])
@pytest.mark.parametrize(
    ("text", "name"),
    [
        (GRAPHML.format(2 * EDGES.format("")), "several graphs"),
        (GRAPHML.format(EDGES.format(f'<node id="a">{EDGES.format("")}</node>')), "inside a node"),
        ("a b 2.5\nb c 1.0\n", "edges with weights"),
        (saved(nx.write_weighted_edgelist), "edges with weights"),
        (saved(nx.write_adjlist), "adjacency list"),
        (saved(nx.write_adjlist, nx.path_graph(4, nx.DiGraph)), "adjacency list"),
        (saved(nx.write_multiline_adjlist), "adjacency list"),
        (saved(nx.write_multiline_adjlist, nx.path_graph(4, nx.DiGraph)), "adjacency list"),
        (saved(nx.write_gml), "GML"),
        (saved(nx.write_pajek), "Pajek"),
        (saved(nx.write_gexf), "XML"),
        (json.dumps({"directed": True, "multigraph": False, "nodes": []}), "JSON"),
    ],
    ids=lambda x: x[:20],
)
def test_a_graph_in_another_form_is_refused_by_name(read, text, name):
    with pytest.raises(dl.InputError, match=name):
        read(StringIO(text))


@pytest.mark.parametrize("text", ["x < y\na ⊂ b", "x < y\na -- b", "x < y\nx before y", "a\nb"])
def test_a_line_of_an_order_that_relates_nothing(text):
    assert "`a < b`" in with_warnings(dl.read_order, StringIO(text))[1]


def test_gene_sets_without_descriptions():
    text = "setA\t\tG1\tG2 / setB\t\tG2\tG3"
    assert list(dl.read_sets(file(text, "lib.gmt.txt"))) == [{"G1", "G2"}, {"G2", "G3"}]
    assert "gmt" in with_warnings(dl.read_sets, file(text, "lib.txt"))[1]


@pytest.mark.parametrize(
    ("name", "text", "phrase"),
    [
        ("a.gmt", "A\t\tG1,1.0\tG2,1.0", "GMT with weights"),
        ("a.cnf", "1 2 0 / 2 3 0", "DIMACS header"),
        ("a.cnf", "p cnf 3 2 1 / 2 0 / 2 3 0", "DIMACS header"),
        ("a.wcnf", "h 1 2 0 / 3 2 0", "WCNF"),
        ("a.txt", "c made / p wcnf 2 2 9 / 9 1 2 0 / 3 2 0", "DIMACS"),
        (
            "a.mtx",
            "%%MatrixMarket matrix coordinate pattern general / 2 2 1 / 1 2",
            "Matrix Market",
        ),
    ],
)
def test_sets_in_another_form_are_refused_by_name(name, text, phrase):
    with pytest.raises(dl.InputError, match=phrase):
        dl.read_sets(file(text, name))


def test_clauses_under_another_name():
    assert "ends in 0" in with_warnings(dl.read_sets, file("1 2 0 / 2 3 0", "a.txt"))[1]


def test_pairs_as_the_domain_of_a_border():
    pairs = [(1, 2), (2, 3)]
    found, warning = with_warnings(dl.border, bool, pairs)
    assert "taken as unrelated elements" in warning
    assert set(found.minimal_true) == set(dl.border(bool, dl.Poset(elements=pairs)).minimal_true)


class SagePoset:
    """As in SageMath, it iterates over its elements, which here look like pairs of an order."""

    def __iter__(self):
        return iter([(0, 1), (1, 2), (5, 6)])

    def cover_relations(self):
        return [[(0, 1), (1, 2)]]


def test_a_sage_poset():
    expected = [{(0, 1), (1, 2)}]
    assert list(dl.minimal_transversals([{(1, 2)}], SagePoset())) == expected
    assert dl.border(lambda x: (1, 2) in x, SagePoset()).minimal_true == expected
    assert len(dl.Poset(SagePoset())) == 3
    for function in (dl.read_taxonomy, dl.read_implications):
        with pytest.raises(dl.InputError, match="cover_relations"):
            function(SagePoset())
    with pytest.raises(dl.InputError, match="Poset"):
        dl.Lattice.ideals(SagePoset())


@Rational.register
class SageRational:
    def __init__(self, top, bottom=1):
        self.numerator, self.denominator = lambda: top, lambda: bottom


def test_sage_numbers():
    rule = dl.Linear([SageRational(1, 3), SageRational(2)], SageRational(7, 3))
    assert (rule.weights, rule.at_least) == ({0: Fraction(1, 3), 1: 2}, Fraction(7, 3))


def test_a_brace_in_a_comment_hides_no_condition():
    text = '[Term]\nid: A\nis_a: B\nis_a: C {comment="x{1}", gci_filler="T", gci_relation="p"}\n'
    text += "[Term]\nid: B\n[Term]\nid: C\n"
    assert list(with_warnings(dl.read_taxonomy, StringIO(text))[0]) == [("A", "B")]


def test_a_table_that_was_made_from_gene_sets(tmp_path):
    (path := tmp_path / "h.gmt.tsv").write_text("set\titem\nA\tG1\nA\tG2\nB\tG2\n")
    assert list(dl.minimal_transversals(path)) == [{"G2"}]
