"""The window shows the part that belongs to the open document's kind, whatever was open before."""

from itertools import permutations

import pytest

from hta_gui.project.model.content import Content
from hta_gui.project.model.document import Document
from hta_gui.project.system.examples import first_example
from solvers import Budget

OWN_TABS = {"routing": ["Timeline"], "districting": ["Districts"], "clustering": []}


@pytest.mark.parametrize("kinds", list(permutations(OWN_TABS, 2)), ids="-".join)
def test_one_kind_follows_another(user, kinds):
    window, tabs = user.window, user.window.lower_tabs
    for kind in kinds:
        content = Content(first_example(kind).read()).with_request(budget=Budget(iterations=20))
        window.workspace.open(Document(content.with_result(content.start_run().finish(), content)))
        shown = getattr(window, kind)
        titles = [tabs.tabText(index) for index in range(tabs.count()) if tabs.isTabVisible(index)]
        assert titles[1:-3] == OWN_TABS[kind]
        assert [part for part in window.kinds.all if part.tool_strip.isVisible()] == [shown]
        assert window.routing.best_place.isEnabled() == (kind == "routing")
        # The next document finds this one's own panels in sight.
        tabs.setCurrentIndex(len(OWN_TABS[kind]))
        window.data.setCurrentIndex(window.data.count() - 1)
