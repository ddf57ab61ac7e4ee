"""What is said of the unit under the brush."""

from hta_gui.project.districting.move_effect import DistrictChange, move_effect
from hta_gui.project.model.content import Content
from hta_gui.project.model.district_words import percent, size_text
from hta_gui.words import tr


def about_move(content: Content, row: int, district: str | None) -> str:
    if content.fault:
        return ""
    for listed in content.districting.district_table:
        if listed.centre == row and listed.name != district:
            return tr("This is the centre of {district}, and stays in it.", district=listed.name)
    if (effect := move_effect(content, row, district)) is None:
        return ""
    lines = [tr("Moving this unit ({population}):", population=effect.population)]
    lines += map(_line, effect.districts)
    lines.append(tr("cut edges {change:+d}", change=effect.cut_edges))
    if effect.new_pieces:
        lines.append(
            tr("would leave a stray piece") if effect.new_pieces > 0 else tr("would mend a stray piece")
        )
    if effect.splits:
        lines.append(tr("would split its area once more") if effect.splits > 0 else tr("would save a split"))
    return "\n".join(lines)


def _line(change: DistrictChange) -> str:
    sizes = " → ".join(size_text(change.rule, people) for people in change.population)
    further = (f", {name} " + " → ".join(map(percent, both)) for name, both in change.further.items())
    return f"{change.name}: {sizes}{''.join(further)}"
