"""Find the statements and proofs in plain Markdown, so that the site can set them off."""

import re

STATEMENT = re.compile(r"\*\*(Theorem|Lemma|Proposition|Corollary|Claim|Problem|Algorithm \d)\b")
PROOF = re.compile(r"\*\*Proof\b")
CONTINUATION = re.compile(r"\$\$|- |\d+\. |[a-z]")


def _boxed(kind: str, blocks: list[str]) -> str:
    return "\n\n".join([f"````{{container}} {kind}", *blocks, "````"])


def set_off(markdown: str) -> str:
    """The text with each statement and each proof in a container.

    A statement starts with its name in bold, and goes on through formulas, lists and paragraphs
    that start in lower case. A proof starts with "Proof" in bold, and ends at the next ∎.
    """
    blocks, done = markdown.split("\n\n"), []
    while blocks:
        kind, end = None, 1
        if STATEMENT.match(blocks[0]):
            kind = "statement"
            while end < len(blocks) and CONTINUATION.match(blocks[end]):
                end += 1
        elif PROOF.match(blocks[0]):
            kind, end = "proof", next((k for k, x in enumerate(blocks, 1) if "∎" in x), 0)
            if not end:
                raise SystemExit(f"This proof needs a ∎ in the same cell: {blocks[0][:80]}")
        done.append(_boxed(kind, blocks[:end]) if kind else blocks[0])
        del blocks[:end]
    return "\n\n".join(done)
