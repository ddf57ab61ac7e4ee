"""What the random user can do. A new feature adds its steps here, with `@step`."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication, QLineEdit

from hta_gui.project.system.examples import first_example

STEPS = []


def step(weight=1, kinds=("routing", "districting", "clustering"), needs_document=True):
    def register(do):
        def applies(user):
            return not needs_document or (user.workspace.document and user.content.dataset.kind in kinds)

        STEPS.append((do, weight, applies))
        return do

    return register


def trigger(user, *commands):
    getattr(user.window.commands, user.random.choice(commands)).trigger()


def somewhere(user):
    """On a place of the map, or anywhere on it."""
    view = user.window.map.view
    if view.picture is not None and len(view.picture.points) and user.random.random() < 0.8:
        x, y = view.visible_part().pixels(user.random.choice(view.picture.points)).tolist()
        if 0 <= x < view.width() and 0 <= y < view.height():
            return QPoint(int(x), int(y))
    return QPoint(user.random.randrange(1, view.width()), user.random.randrange(1, view.height()))


def type_and_perhaps_enter(user, editor, text):
    editor.selectAll()
    user.qtbot.keyClicks(editor, text)
    if user.random.random() < 0.5:
        user.qtbot.keyClick(editor, Qt.Key.Key_Return)


def type_in_table(user, view, column, text):
    if view.model().rowCount() and view.isVisible():
        index = view.model().index(user.random.randrange(view.model().rowCount()), column)
        view.setCurrentIndex(index)
        view.setFocus()
        user.qtbot.keyClick(view, Qt.Key.Key_F2)
        if isinstance(editor := QApplication.focusWidget(), QLineEdit) and view.isAncestorOf(editor):
            type_and_perhaps_enter(user, editor, text)


def new_word(user):
    word = f"typed{len(user.typed)}x"
    user.typed[word] = user.workspace.document
    return word


def any_page(user):
    page = user.random.choice(list(user.window.data.pages.values()))
    user.window.data.setCurrentWidget(page)
    return page


@step(8, needs_document=False)
def wait(user):
    user.qtbot.wait(user.random.choice([1, 20, 60, 200]))


@step(1, needs_document=False)
def open_something_else(user):
    choice = user.random.choice(["example", "blank", "project"])
    if choice == "example":
        user.window.opening.open_example(first_example(user.random.choice(list(user.inputs))))
    elif choice == "blank":
        trigger(user, "new_routes", "new_groups")
    elif projects := sorted(user.folder.glob("out*.htaplan")):
        user.drop(user.random.choice(projects))


@step(4, needs_document=False)
def drop_a_file(user):
    """Mostly one that suits the open document."""
    kind = user.random.choice(list(user.inputs))
    if user.workspace.document and user.random.random() < 0.8:
        kind = user.content.dataset.kind
    user.drop(user.random.choice(user.inputs[kind]))
    user.qtbot.wait(user.random.choice([0, 100]))


@step(4, needs_document=False)
def take_an_offer(user):
    if offers := [button for button in user.window.notices.buttons if button.isVisible()]:
        user.random.choice(offers).click()


@step(0.5, needs_document=False)
def switch_language(user):
    user.window.switch_language(user.random.choice(["en", "pt_BR"]))


@step(0.5)
def close(user):
    user.random.choice([user.window.close, user.window.commands.close.trigger])()


@step(6)
def solve(user):
    user.window.solve_panel.time.edited.emit("seconds", user.random.choice(["0.05", "0.3", "30"]))
    trigger(user, "solve", "solve", "afresh")
    user.qtbot.wait(user.random.choice([0, 0, 120]))


@step(4)
def pause_or_stop(user):
    trigger(user, "pause", "stop", "stop")


@step(4)
def undo_or_redo(user):
    trigger(user, "undo", "undo", "redo")


@step(3)
def save_or_export(user):
    trigger(user, "save", "save_as", "export", "export_trace")


@step(4)
def type_in_a_cell(user):
    view = any_page(user).view
    if columns := view.table.columns:
        column = user.random.randrange(len(columns))
        is_text = columns[column] in ("id", "name", "ward") or user.random.random() < 0.1
        type_in_table(user, view, column, new_word(user) if is_text else str(user.random.randrange(1, 12)))


@step(3)
def type_an_option(user):
    editors = user.window.solve_panel.options.editors.values()
    if lines := [editor for editor in editors if isinstance(editor, QLineEdit)]:
        editor = user.random.choice(lines)
        editor.setFocus()
        type_and_perhaps_enter(user, editor, user.random.choice(["2", "3", "5", "12", "-1"]))


@step(2, kinds=("routing", "clustering"))
def add_or_remove_a_row(user):
    page = any_page(user)
    if count := page.view.table.rowCount():
        page.view.selectRow(user.random.randrange(count))
    user.random.choice([page.add, page.remove]).click()


@step(7)
def use_a_tool(user):
    """The button may be let go only after something else has happened."""
    user.random.choice(list(user.window.kinds.current.tool_strip.buttons.values())).click()
    viewport = user.window.map.view.viewport()
    user.qtbot.mousePress(viewport, Qt.MouseButton.LeftButton, pos=somewhere(user))
    for _ in range(user.random.randrange(3)):
        user.qtbot.mouseMove(viewport, somewhere(user))
    user.random.choice([wait, undo_or_redo, *[lambda user: None] * 4])(user)
    user.qtbot.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=somewhere(user))


@step(1, kinds=("routing", "clustering"))
def press_delete_on_the_map(user):
    user.key(Qt.Key.Key_Delete)


@step(2, kinds=("routing",))
def change_trips(user):
    user.window.solve_panel.options.edited.emit("trips", user.random.choice(["1", "2", "unlimited", "0"]))
    if user.content.ids:
        user.workspace.select([user.random.randrange(len(user.content.ids))])
        user.window.routing.reload.trigger()


@step(2, kinds=("districting",))
def name_a_district(user):
    panel = user.window.districting.panel
    user.window.lower_tabs.setCurrentWidget(panel)
    type_in_table(user, panel.table, 0, new_word(user))


@step(3, kinds=("districting",))
def change_the_district_rules(user):
    districting, choose = user.window.districting, user.random.choice
    combos = [user.window.solve_panel.options.editors["job"], districting.further.form.editors["column 0"]]
    combo = choose([*combos, combos[0]])
    combo.setCurrentIndex(user.random.randrange(combo.count()))
    if page := user.window.data.pages.get("districts"):
        page.view.selectRow(0)
        choose([page.add.click, page.remove.click, districting.remove_barriers.trigger])()


@step(2)
def act_on_a_group(user):
    results = user.window.results
    if count := results.groups.rowCount():
        results.table.selectRow(user.random.randrange(count))
    buttons = (results.lock, results.group_action, results.unlock_painting)
    if shown := [button for button in buttons if button.isVisible()]:
        user.random.choice(shown).click()


@step(2)
def use_scenarios(user):
    panel = user.window.scenarios
    user.window.lower_tabs.setCurrentWidget(panel)
    if count := panel.kept.rowCount():
        panel.table.selectRow(user.random.randrange(count))
    user.random.choice([panel.keep, panel.keep, panel.restore, panel.remove, panel.find_others]).click()


@step(2)
def compare_methods(user):
    panel = user.window.compare
    user.window.lower_tabs.setCurrentWidget(panel)
    panel.seconds.setValue(user.random.choice([0.1, 60]))
    panel.run.click()


@step(2)
def look_at_a_tab(user):
    for tabs in (user.window.lower_tabs, user.window.data):
        tabs.setCurrentIndex(user.random.randrange(tabs.count()))
