"""Seeded random circuits, with shared gates, constants and weights."""

from random import Random

from dualattice.order.circuits import Circuit, Gate, all_of, any_of


def random_circuit(rng: Random, size: int, gates: int = 8) -> Circuit:
    """Up to this many gates, which prefer inputs that no gate has used yet."""
    circuit, unused = Circuit(size), list(range(size))
    for _ in range(rng.randint(1, gates)):
        rng.shuffle(unused)
        inputs = [unused.pop() for _ in range(min(len(unused), rng.randint(1, 3)))]
        inputs += rng.sample(range(circuit.root + 1), min(circuit.root + 1, rng.randrange(3)))
        inputs = [] if rng.random() < 0.04 else inputs
        weights = {x: rng.choice([1, 1, 1, 2, 3]) for x in inputs}
        vote = Gate(rng.randint(1, sum(weights.values()) or 1), weights)
        unused.append(circuit.add(rng.choice([any_of(inputs), all_of(inputs), vote])))
    circuit.add(Gate(rng.randint(1, len(unused)), dict.fromkeys(unused, 1)))
    return circuit
