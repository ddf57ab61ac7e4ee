"""Capacitated clustering."""

from solvers.clustering._problem import ClusteringPlan, ClusteringProblem, Facility

__all__ = ["ClusteringPlan", "ClusteringProblem", "Facility"]
