package manual

import (
	"bufio"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"example.com/cleave/filters/internal/scripttest"
)

// loopback is the only address on which the server listens, or to which ssh connects.
const loopback = "127.0.0.1"

// sshd is not on the PATH of ordinary users, and must be run by its full name.
const sshd = "/usr/sbin/sshd"

// The templates take the folder of the keys, the address and the port. The forced
// command gives each login a home of its own, so the user's is left alone.
const (
	serverConfig = `ListenAddress %[2]s:%[3]d
AddressFamily inet
HostKey %[1]s/host
AuthorizedKeysFile %[1]s/user.pub
AuthenticationMethods publickey
PidFile none
StrictModes no
UseDNS no
UsePAM no
PermitUserRC no
DisableForwarding yes
SetEnv HOME=%[1]s/home
ForceCommand /bin/sh %[1]s/login
`
	clientConfig = `HostName %[2]s
Port %[3]d
IdentityFile %[1]s/user
IdentitiesOnly yes
IdentityAgent none
HostKeyAlias test
UserKnownHostsFile %[1]s/known
GlobalKnownHostsFile /dev/null
StrictHostKeyChecking yes
BatchMode yes
KexAlgorithms curve25519-sha256
`
)

// startSSHD starts a server with new keys, which ends with the test. Its logins have
// the given PATH. It returns their home, and a folder with an ssh that reaches this
// server whatever host it is given.
func startSSHD(t *testing.T, path string) (home, bin string) {
	scripttest.Need(t, sshd, "ssh", "ssh-keygen")
	dir := t.TempDir()
	home = filepath.Join(dir, "home")
	bin = filepath.Join(dir, "bin")
	must(t, os.Mkdir(home, 0o700))
	must(t, os.Mkdir(bin, 0o700))
	for _, key := range []string{"host", "user"} {
		must(t, exec.Command("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", filepath.Join(dir, key)).Run())
	}
	hostKey, err := os.ReadFile(filepath.Join(dir, "host.pub"))
	must(t, err)
	ssh, err := exec.LookPath("ssh")
	must(t, err)
	port := freePort(t)
	for name, text := range map[string]string{
		"sshd_config": fmt.Sprintf(serverConfig, dir, loopback, port),
		"ssh_config":  fmt.Sprintf(clientConfig, dir, loopback, port),
		"known":       "test " + string(hostKey),
		"login":       fmt.Sprintf("cd '%s' && PATH='%s' exec \"$SHELL\" -c \"$SSH_ORIGINAL_COMMAND\"\n", home, path),
		"bin/ssh":     fmt.Sprintf("#!/bin/sh\nexec '%s' -F '%s/ssh_config' \"$@\"\n", ssh, dir),
	} {
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o700))
	}
	serve(t, filepath.Join(dir, "sshd_config"))
	return home, bin
}

func freePort(t *testing.T) int {
	listener, err := net.Listen("tcp4", loopback+":0")
	must(t, err)
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

// serve runs sshd, and returns once it listens.
func serve(t *testing.T, config string) {
	server := exec.Command(sshd, "-D", "-e", "-f", config)
	log, err := server.StderrPipe()
	must(t, err)
	must(t, server.Start())
	t.Cleanup(func() {
		server.Process.Kill()
		server.Wait()
	})
	var said string
	for lines := bufio.NewScanner(log); lines.Scan(); {
		if strings.HasPrefix(lines.Text(), "Server listening on "+loopback+" ") {
			go io.Copy(io.Discard, log)
			return
		}
		said += lines.Text() + "\n"
	}
	if strings.Contains(said, "privilege separation directory") {
		scripttest.Lack(t, "the folder /run/sshd, which sshd needs if root runs it,")
	}
	t.Fatalf("sshd did not start:\n%s", said)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
