"""railcst's speed against its targets. docs/performance.md explains the method."""
