import pytest

from tests.review.classroom import Classroom


@pytest.fixture
def room_of(tmp_path):
    return lambda *arguments, **options: Classroom(tmp_path, *arguments, **options)


@pytest.fixture
def room(room_of):
    return room_of()
