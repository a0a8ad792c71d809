"""fixgw password"""

import sys

import click


@click.command("password")
def command() -> None:
    """Hash a session's password, and print the line to put under its [sessions.NAME].

    The password is asked for, or read from standard input. It is never an argument, which others could see.

    \b
    Examples:
      fixgw password
      fixgw password < secret.txt
    """
    from gateway.session.passwords import hash_password, read_password

    if sys.stdin.isatty():
        typed = click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True)
        password = read_password(typed.encode())
    else:
        password = read_password(sys.stdin.buffer.read(64 * 1024))
    click.echo(f'password_hash = "{hash_password(password)}"')
