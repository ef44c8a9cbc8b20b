"""The work behind each route. It runs in worker processes, and each job takes a `JobContext`."""
