"""Keeps the claims of one setting on one xdist worker, so that they share their derivations.

The controller collects nothing and sees only node ids. Each worker therefore tells it, over a channel
of their own, which ids belong together.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import pytest
from xdist.scheduler import LoadScheduling

_CHANNEL = "verifier_groups"
_SHORTEST_QUEUE = 2  # a worker starts a test only once it knows the one after


class Distributor:
    def __init__(self) -> None:
        self._groups: dict[str, set[str]] = {}  # node id of a claim to those of its whole group

    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput[_CHANNEL] = node.gateway.newchannel()

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_finish(self, session: pytest.Session) -> None:
        """On a worker. It sends before xdist announces the collection, so the controller need not wait."""
        channel = getattr(session.config, "workerinput", {}).get(_CHANNEL)
        if channel is None:
            return
        groups: dict[Hashable, list[str]] = {}
        for item in session.items:
            if item.get_closest_marker("claim") and hasattr(item, "setting"):
                groups.setdefault(item.setting, []).append(item.nodeid)
        channel.send(list(groups.values()))

    def pytest_xdist_node_collection_finished(self, node: Any) -> None:
        channel = node.workerinput[_CHANNEL]
        try:
            groups = channel.receive(timeout=0)
        except (channel.TimeoutError, EOFError):  # a remote worker without this plugin
            return
        self._groups.update({nodeid: group for group in map(set, groups) for nodeid in group})

    def pytest_xdist_make_scheduler(self, config: pytest.Config, log: Any) -> LoadScheduling:
        return SettingScheduling(config, log, self._groups)


class SettingScheduling(LoadScheduling):
    """xdist's default scheduling, except that a claim takes the rest of its group with it."""

    def __init__(self, config: pytest.Config, log: Any, groups: dict[str, set[str]]) -> None:
        super().__init__(config, log)
        self._groups = groups

    def _send_tests(self, node: Any, num: int) -> None:
        if self._groups:
            batch = self._batch(num, len(self.node2pending[node]))
            if not batch:
                return
            self.pending[:] = [*batch, *(index for index in self.pending if index not in batch)]
            num = len(batch)
        super()._send_tests(node, num)

    def _batch(self, wanted: int, queued: int) -> dict[int, None]:
        """The next tests, in order, for a worker that has `queued` still to run."""
        ids = self.collection or []
        batch: dict[int, None] = {}
        for index in self.pending:
            group = self._groups.get(ids[index])
            # Groups differ widely in cost, so a worker gets the next only when it is about to run dry.
            if len(batch) >= wanted or (group and queued + len(batch) >= _SHORTEST_QUEUE):
                break
            batch.update(dict.fromkeys([i for i in self.pending if ids[i] in group] if group else [index]))
        return batch
