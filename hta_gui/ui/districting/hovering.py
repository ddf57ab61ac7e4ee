"""What is said of the unit under the brush."""

from hta_gui.project.districting import painting
from hta_gui.project.model.content import Content
from hta_gui.words import number, tr


def about_move(content: Content, row: int, district: str | None) -> str:
    effect = None if content.fault else painting.move_effect(content, row, district)
    if effect is None:
        return ""
    lines = [tr("Moving this unit ({population}):", population=effect.population)]
    for name, (before, after) in effect.deviations.items():
        lines.append(f"{name}: {number(before, '+.2f')}% → {number(after, '+.2f')}%")
    lines.append(tr("cut edges {change:+d}", change=effect.cut_edges))
    if effect.new_pieces:
        lines.append(
            tr("would leave a stray piece") if effect.new_pieces > 0 else tr("would mend a stray piece")
        )
    return "\n".join(lines)
