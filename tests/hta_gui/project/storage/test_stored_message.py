import json
import math

import numpy as np
import pytest

from hta_gui.project.storage.stored_message import get_message, put_message
from solvers._messages import Message, Phrase, Wording

SHOUTING = Wording(lambda words: words.replace("vans", "VANS").replace("Far", "FAR"), ",", ".")


def worded(message):
    return SHOUTING.fill(message.template, **message.values)


def test_a_stored_message_can_be_worded_in_another_language():
    message = Message(
        "note",
        "{ids} {ids:has|have} {what}, {count} of {most}. {why}",
        ids=("vans", "{b}"),
        what=Phrase("vans"),
        count=np.float64(1200.5),
        most=math.inf,
        why=Message("why", "Far: {km:.1f}", km=2.25),
    )
    opened = get_message(json.loads(json.dumps(put_message(message), allow_nan=False)))
    assert opened == message
    assert worded(opened) == "vans, {b} have VANS, 1.200,5 of ∞. FAR: 2,2"


def test_early_files_have_only_text():
    opened = get_message({"kind": "far", "text": "Far {off}", "stop": "s1"})
    assert (opened.kind, worded(opened), opened.values["stop"]) == ("far", "Far {off}", "s1")
    assert worded(get_message("Far {off}")) == "Far {off}"


@pytest.mark.parametrize("template", ["{lost}", "{n", "{n:clock|a|b}", "{n.real}", "{n:999999999999}"])
def test_a_damaged_template_gives_way_to_the_text(template):
    opened = get_message({"kind": "note", "text": "7", "template": template, "values": {"n": 7}})
    assert (opened.template, str(opened)) == ("{text}", "7")
