"""Asking a questionnaire in the terminal. Questions go to standard error, so that the result can be redirected."""

import re
import shutil
import sys
import textwrap

from msgspec import structs

from fairlib.cli.common import say
from fairlib.errors import InputError
from fairlib.selfassessment.answers import asked, choose, in_force, is_prefilled
from fairlib.selfassessment.model import Answers, Question, Questionnaire

_KEYS = "Type a choice's number. Enter alone keeps the marked answer or skips, - clears it, and q finishes early."


def interview(questionnaire: Questionnaire, answers: Answers) -> Answers:
    """Ends early, keeping what was answered, on q, Ctrl-C or the end of input."""
    chosen, own = in_force(questionnaire, answers), dict(answers.answers)
    for paragraph in filter(None, (questionnaire.title, questionnaire.introduction, _KEYS)):
        _show(paragraph)
    try:
        for question in asked(questionnaire, chosen):
            before = chosen.get(question.id, ())
            _present(question, before, "pre-filled" if is_prefilled(answers, question.id) else "your answer")
            if (after := _ask(question, before)) != before:
                chosen[question.id] = own[question.id] = after
    except (EOFError, KeyboardInterrupt):
        say("")
        say("Finished early: the remaining questions are left as they were.")
    say("")
    return structs.replace(answers, answers=own)


def _present(question: Question, marked: tuple[str, ...], mark: str) -> None:
    say("")
    _show(question.text + (" (Several can apply, as in 1,2.)" if question.multiple else ""), f"[{question.principle}] ")
    _show(question.help, "    ")
    for number, choice in enumerate(question.choices, 1):
        _show(choice.label + (f"  <- {mark}" if choice.id in marked else ""), f"    {number}. ")


def _ask(question: Question, default: tuple[str, ...]) -> tuple[str, ...]:
    numbered = {str(number): choice.id for number, choice in enumerate(question.choices, 1)}
    while True:
        print("> ", end="", file=sys.stderr, flush=True)
        reply = input().strip()
        if reply.lower() == "q":
            raise EOFError
        if reply in ("", "-"):
            return () if reply else default
        try:
            return choose(question, (numbered.get(word, word) for word in re.findall(r"[^\s,]+", reply) or [reply]))
        except InputError as error:
            say(f"Type a number from 1 to {len(numbered)}: {error}")


def _show(text: str, lead: str = "") -> None:
    width = min(max(shutil.get_terminal_size().columns, 40), 100)
    for line in textwrap.wrap(text, width, initial_indent=lead, subsequent_indent=" " * len(lead)):
        say(line)
