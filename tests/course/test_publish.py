"""A class's site does not lose its live figures in silence."""

import io
import unittest
from contextlib import redirect_stdout
from pathlib import Path
from unittest import mock

from course.base import packages, site_packages
from course.project import site


class Publish(unittest.TestCase):
    def test_their_tools_are_installed_or_the_loss_is_told(self):
        live = {need.package for need in site_packages.LIVE}
        with (mock.patch.object(packages, "_missing",
                                lambda needs: [need for need in needs if need.package in live]),
              mock.patch.object(packages, "_known_to_be_absent", return_value=False),
              mock.patch.object(packages, "_install", return_value="") as install,
              mock.patch.object(site_packages, "ensure_npm_packages"),
              mock.patch.multiple(site, build_site=mock.DEFAULT, _programs=mock.DEFAULT,
                                  _coverage=mock.DEFAULT, _editor=mock.DEFAULT),
              redirect_stdout(io.StringIO()) as said):
            site.publish(Path(), True, Path("source"), Path("output"))
        self.assertEqual({need.package for need in install.call_args.args[0]}, live)
        self.assertIn("static figures only", said.getvalue())
