"""Quick proofs that a problem has no valid plan. None of them ever refuses a problem that has one."""
