"""What beams, one-way slabs and stairs share: spans, their forces, and deflection."""
